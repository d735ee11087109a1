package dev.sluice.ui.stepping.view;

import dev.sluice.core.diagnostic.Diagnostic;
import dev.sluice.core.diagnostic.MessageText;
import dev.sluice.ui.common.Icon;
import dev.sluice.ui.common.WidgetListeners;
import dev.sluice.ui.common.widgets.MessageBanner;
import dev.sluice.ui.common.widgets.PromptDialogs;
import dev.sluice.ui.workspace.OpenProject;
import dev.sluice.ui.workspace.OpenProjects;
import dev.sluice.ui.workspace.ProjectGrants;
import dev.sluice.ui.workspace.ProjectPermission;
import dev.sluice.xslt.XsltCodes;
import dev.sluice.xslt.fault.FunctionCodes;
import dev.sluice.xslt.network.AllowedHosts;
import dev.sluice.xslt.network.GrantedNetwork;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.PreferencesUtil;

/** Says what a run was not allowed to reach, or held back, with a link that allows or sends it. */
public final class TrustBanner {

    private static final String PAGE = "dev.sluice.ui.app.trust";
    private static final int MOST_NAMED = 3;

    private final Composite parent;
    private final ProjectGrants grants;
    private final MessageBanner banner;
    private final Runnable send;

    /** @param send runs again, and sends the requests that are new */
    public TrustBanner(Composite parent, ProjectGrants grants, Runnable send) {
        this.grants = grants;
        this.parent = parent;
        this.send = send;
        banner = new MessageBanner(parent);
    }

    /** Whether a message says that something outside the sample was not reached. */
    public static boolean isRefusal(Diagnostic message) {
        return message.is(FunctionCodes.NETWORK_REFUSED) || message.is(XsltCodes.ACCESS_REFUSED);
    }

    /**
     * @param networks those of the runs that are on show
     * @param messages which also tell of files, and of reference data that was loaded earlier
     */
    public void show(OpenProject project, Collection<GrantedNetwork> networks, List<Diagnostic> messages) {
        List<String> refused = hostsOf(networks, GrantedNetwork::refused);
        List<String> held = hostsOf(networks, GrantedNetwork::held);
        Optional<Diagnostic> refusal =
                messages.stream().filter(TrustBanner::isRefusal).findFirst();
        if (!refused.isEmpty()) {
            banner.show(
                    Icon.WARNING,
                    "Not sent: this project may not reach " + MessageText.choices(refused, MOST_NAMED) + ".",
                    "Allow…",
                    () -> allow(project, refused));
        } else if (!held.isEmpty()) {
            banner.show(
                    Icon.WARNING,
                    "Held: new requests to " + MessageText.choices(held, MOST_NAMED) + " have not been sent.",
                    "Send them",
                    send);
        } else if (refusal.isPresent()) {
            banner.show(Icon.WARNING, refusal.get().message(), "Open Trust…", this::openPage);
        } else {
            hide();
        }
    }

    public void hide() {
        banner.hide();
    }

    /** Tells of grants that the workspace has lost, for as long as the user has not reviewed them. */
    public static void followBlanketGrants(Composite parent, OpenProjects projects, ProjectGrants grants) {
        TrustBanner own = new TrustBanner(parent, grants, () -> {});
        WidgetListeners.follow(
                projects.listeners(),
                parent,
                () -> grants.blanket()
                        .ifPresentOrElse(
                                blanket -> own.banner.show(
                                        Icon.WARNING,
                                        "Projects may no longer " + blanket.words() + " until you allow it for each.",
                                        "Open Trust…",
                                        own::openPage),
                                own::hide));
    }

    private static List<String> hostsOf(
            Collection<GrantedNetwork> networks, Function<GrantedNetwork, List<String>> kind) {
        return networks.stream().map(kind).flatMap(List::stream).distinct().toList();
    }

    /** The names come from a stylesheet, so a wildcard or a long list is left for the user to enter in the preferences. */
    private void allow(OpenProject project, List<String> hosts) {
        if (hosts.size() > MOST_NAMED
                || !hosts.stream().allMatch(host -> AllowedHosts.isPattern(host) && !host.contains("*"))) {
            openPage();
        } else if (PromptDialogs.confirm(
                parent.getShell(),
                "Allow Hosts",
                "Let the stylesheets of " + project.name() + " reach " + String.join(" and ", hosts)
                        + "? They can then send any of a sample's data there, whenever you save or run.",
                "Allow and Send")) {
            grants.set(Stream.concat(
                            grants.all().stream(),
                            hosts.stream()
                                    .map(host ->
                                            new ProjectPermission(project.folder(), ProjectPermission.Kind.HOST, host)))
                    .distinct()
                    .toList());
            send.run();
        }
    }

    private void openPage() {
        PreferencesUtil.createPreferenceDialogOn(parent.getShell(), PAGE, null, null)
                .open();
    }
}
