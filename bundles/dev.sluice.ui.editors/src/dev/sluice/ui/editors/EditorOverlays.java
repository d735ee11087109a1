package dev.sluice.ui.editors;

import dev.sluice.application.background.ChangeListeners;
import dev.sluice.content.Snapshot;
import dev.sluice.core.diagnostic.Position;
import dev.sluice.core.diagnostic.SourceLocation;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jface.action.IAction;

/**
 * The marks that stepping shows in the editors, and their breakpoints. They are kept whether or not a document is open. It
 * belongs to the UI thread.
 */
public final class EditorOverlays {

    public enum Kind {
        /** The instruction that wrote a value. */
        WRITER("dev.sluice.ui.editors.writer"),
        /** Where the debugger is. */
        STOP("dev.sluice.ui.editors.stop"),
        MISSED("dev.sluice.ui.editors.missed"),
        FAULT("org.eclipse.ui.workbench.texteditor.error"),
        /** Its text stands in the margin. */
        COUNT("");

        public final String annotationType;

        Kind(String annotationType) {
            this.annotationType = annotationType;
        }
    }

    /** @param place just past a start tag */
    public record Remark(SourceLocation place, String text, Optional<IAction> action) {
        public Remark(SourceLocation place, String text) {
            this(place, text, Optional.empty());
        }
    }

    /** @param documents those whose text the places are in */
    public record Layer(Snapshot documents, List<Remark> remarks) {}

    /** A user's caret in a document as it then stood. */
    public record Caret(String document, String text, int offset) {}

    private final Map<Kind, Layer> layers = new EnumMap<>(Kind.class);
    private final Map<String, Set<Position>> breakpoints = new HashMap<>();
    private final ChangeListeners listeners = new ChangeListeners();
    private final ChangeListeners caretListeners = new ChangeListeners();
    private Optional<Caret> caret = Optional.empty();

    public void show(Kind kind, Snapshot documents, List<Remark> remarks) {
        layers.put(kind, new Layer(documents, remarks));
        listeners.fire();
    }

    public void clear(Kind kind) {
        if (layers.containsKey(kind)) {
            layers.remove(kind);
            listeners.fire();
        }
    }

    public Optional<Caret> caret() {
        return caret;
    }

    public ChangeListeners caretListeners() {
        return caretListeners;
    }

    /** A copy of the breakpoints, which any thread may test. */
    public Predicate<SourceLocation> breakpoints() {
        Map<String, Set<Position>> now = Map.copyOf(breakpoints);
        return place ->
                now.getOrDefault(String.valueOf(place.document()), Set.of()).contains(place.position());
    }

    public Set<Position> breakpointsIn(String document) {
        return breakpoints.getOrDefault(document, Set.of());
    }

    public void setBreakpoints(String document, Set<Position> positions) {
        breakpoints.put(document, positions);
    }

    public Optional<Layer> layer(Kind kind) {
        return Optional.ofNullable(layers.get(kind));
    }

    public ChangeListeners listeners() {
        return listeners;
    }

    public void moveCaret(Caret moved) {
        caret = Optional.of(moved);
        caretListeners.fire();
    }
}
