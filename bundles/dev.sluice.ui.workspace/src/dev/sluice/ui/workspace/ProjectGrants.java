package dev.sluice.ui.workspace;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.application.session.SessionGrants;
import dev.sluice.core.NetworkAccess;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.io.UserFolders;
import dev.sluice.pipeline.Engine;
import dev.sluice.ui.common.UiThread;
import dev.sluice.xslt.network.AllowedHosts;
import dev.sluice.xslt.network.GrantedNetwork;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.SafeRunnable;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** What the user lets each project's stylesheets reach, kept in the workspace's preferences, and the engines that obey it. It is a service of the workbench, which any thread may use. */
public final class ProjectGrants implements SessionGrants {

    private static final String QUALIFIER = WorkspaceState.NAME;

    private static final String NODE = "permissions";

    /** By the folders that they may read. */
    private final Map<List<Path>, Engine> engines = new ConcurrentHashMap<>();

    private final Map<Path, GrantedNetwork.Grant> networks = new HashMap<>();

    /** The other engines share this one's open files, and so have nothing to close. */
    private @Nullable Engine root;

    /** Starting Saxon takes a while, and must not hold up those who only read the grants. */
    private final Object rootLock = new Object();

    private final ChangeListeners listeners = new ChangeListeners();

    ProjectGrants() {
        InstanceScope.INSTANCE.getNode(QUALIFIER).addPreferenceChangeListener(_ -> UiThread.later(listeners::fire));
    }

    /** Told on the UI thread when the grants change. */
    ChangeListeners listeners() {
        return listeners;
    }

    /** What an older workspace allowed to all projects, until the user has reviewed it. */
    public Optional<BlanketGrants> blanket() {
        return BlanketGrants.storedIn(InstanceScope.INSTANCE.getNode(QUALIFIER));
    }

    public void discardBlanket() {
        SafeRunnable.run(() -> BlanketGrants.removeFrom(InstanceScope.INSTANCE.getNode(QUALIFIER)));
    }

    public synchronized List<ProjectPermission> all() {
        Preferences list = InstanceScope.INSTANCE.getNode(QUALIFIER).node(NODE);
        return IntStream.range(0, list.getInt("count", 0))
                .mapToObj(index -> new ProjectPermission(
                        Path.of(list.get(index + ".project", "")),
                        ProjectPermission.Kind.valueOf(list.get(index + ".kind", "")),
                        list.get(index + ".target", "")))
                .toList();
    }

    /** A project whose permissions change forgets what its servers have answered. */
    public void set(List<ProjectPermission> permissions) {
        SafeRunnable.run(() -> store(permissions));
        UiThread.later(listeners::fire);
    }

    private synchronized void store(List<ProjectPermission> permissions) throws BackingStoreException {
        List<ProjectPermission> before = all();
        Stream.concat(before.stream(), permissions.stream())
                .filter(permission -> before.contains(permission) != permissions.contains(permission))
                .forEach(changed -> networks.remove(changed.project()));
        Preferences list = InstanceScope.INSTANCE.getNode(QUALIFIER).node(NODE);
        list.clear();
        for (int index = 0; index < permissions.size(); index++) {
            ProjectPermission permission = permissions.get(index);
            list.put(index + ".project", permission.project().toString());
            list.put(index + ".kind", permission.kind().name());
            list.put(index + ".target", permission.target());
        }
        list.putInt("count", permissions.size());
        list.flush();
    }

    private List<String> targetsOf(Path project, ProjectPermission.Kind kind) {
        return all().stream()
                .filter(permission -> permission.project().equals(project) && permission.kind() == kind)
                .map(ProjectPermission::target)
                .toList();
    }

    /** A project's network grant. It is the same object until the permissions change, or its cached responses are forgotten. */
    @Override
    public synchronized GrantedNetwork.Grant networkOf(@NonNull Path project) {
        return networks.computeIfAbsent(
                project,
                _ -> new GrantedNetwork.Grant(new AllowedHosts(targetsOf(project, ProjectPermission.Kind.HOST))));
    }

    @Override
    public synchronized void forgetAnswers(@NonNull Path project) {
        networks.remove(project);
    }

    /** The engine that has no grants. The first call starts Saxon. */
    public Engine engine() {
        synchronized (rootLock) {
            Engine engine = root;
            if (engine == null) {
                engine = new Engine(TrustGrants.NONE, UserFolders.cache());
                root = engine;
            }
            return engine;
        }
    }

    /** An engine that reads a project's granted folders, and has no network. It is kept, since it holds what has been compiled. */
    @Override
    public Engine engineOf(@NonNull Path project) {
        return engines.computeIfAbsent(
                targetsOf(project, ProjectPermission.Kind.FOLDER).stream()
                        .map(Path::of)
                        .toList(),
                folders -> engine().with(new TrustGrants(NetworkAccess.NONE, folders)));
    }

    /** Only for work that the user has just asked for, on text that is no longer being typed. */
    public Engine sendingEngineOf(Path project) {
        return engineOf(project, networkOf(project).sending());
    }
}
