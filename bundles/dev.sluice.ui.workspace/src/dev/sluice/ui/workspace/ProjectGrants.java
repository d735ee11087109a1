package dev.sluice.ui.workspace;

import dev.sluice.core.NetworkAccess;
import dev.sluice.core.TrustGrants;
import dev.sluice.core.io.UserFolders;
import dev.sluice.pipeline.Engine;
import dev.sluice.xslt.http.AllowedHosts;
import dev.sluice.xslt.http.GrantedNetwork;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.util.SafeRunnable;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** What the user lets each project's stylesheets reach, kept in the workspace's preferences, and the engines that obey it. Any thread may use it. */
public final class ProjectGrants {

    private static final String QUALIFIER = WorkspaceState.NAME;

    /** Its listeners are told when the grants change. */
    public static final IPreferenceStore STORE = new ScopedPreferenceStore(InstanceScope.INSTANCE, QUALIFIER);

    private static final String NODE = "permissions";

    /** By the folders that they may read. */
    private static final Map<List<Path>, Engine> ENGINES = new ConcurrentHashMap<>();

    private static final Map<Path, GrantedNetwork.Grant> NETWORKS = new HashMap<>();

    /** It is never replaced. The others share its open files, and so have nothing to close. */
    private static final class Root {
        static final Engine ENGINE = new Engine(TrustGrants.NONE, UserFolders.cache());
    }

    private ProjectGrants() {}

    public static synchronized List<ProjectPermission> all() {
        Preferences list = InstanceScope.INSTANCE.getNode(QUALIFIER).node(NODE);
        return IntStream.range(0, list.getInt("count", 0))
                .mapToObj(index -> new ProjectPermission(
                        Path.of(list.get(index + ".project", "")),
                        ProjectPermission.Kind.valueOf(list.get(index + ".kind", "")),
                        list.get(index + ".target", "")))
                .toList();
    }

    /** A project whose permissions change forgets what its servers have answered. */
    public static void set(List<ProjectPermission> permissions) {
        SafeRunnable.run(() -> store(permissions));
        STORE.firePropertyChangeEvent(NODE, null, permissions);
    }

    private static synchronized void store(List<ProjectPermission> permissions) throws BackingStoreException {
        List<ProjectPermission> before = all();
        Stream.concat(before.stream(), permissions.stream())
                .filter(permission -> before.contains(permission) != permissions.contains(permission))
                .forEach(changed -> NETWORKS.remove(changed.project()));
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

    private static List<String> targetsOf(Path project, ProjectPermission.Kind kind) {
        return all().stream()
                .filter(permission -> permission.project().equals(project) && permission.kind() == kind)
                .map(ProjectPermission::target)
                .toList();
    }

    /** The same one until the project's permissions change, or its answers are forgotten. */
    public static synchronized GrantedNetwork.Grant networkOf(Path project) {
        return NETWORKS.computeIfAbsent(
                project,
                _ -> new GrantedNetwork.Grant(new AllowedHosts(targetsOf(project, ProjectPermission.Kind.HOST))));
    }

    public static synchronized void forgetAnswers(Path project) {
        NETWORKS.remove(project);
    }

    /** One that reaches nothing. The first call starts Saxon. */
    public static Engine engine() {
        return Root.ENGINE;
    }

    /** One that reads a project's granted folders, and has no network. It is kept, since it holds what has been compiled. */
    public static Engine engineOf(Path project) {
        return ENGINES.computeIfAbsent(
                targetsOf(project, ProjectPermission.Kind.FOLDER).stream()
                        .map(Path::of)
                        .toList(),
                folders -> engine().with(new TrustGrants(NetworkAccess.NONE, folders)));
    }

    public static Engine engineOf(Path project, GrantedNetwork network) {
        Engine offline = engineOf(project);
        return offline.with(new TrustGrants(network, offline.trust().folders()));
    }

    /** Only for work that the user has just asked for, on text that is no longer being typed. */
    public static Engine sendingEngineOf(Path project) {
        return engineOf(project, networkOf(project).sending());
    }
}
