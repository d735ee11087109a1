package dev.sluice.ui.common.widgets;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;

/** The content of a tree whose rows are all of one type. */
@NonNullByDefault({})
public record TreeContent<T>(Class<T> type, Supplier<List<?>> roots, Function<T, List<?>> children)
        implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
        return roots.get().toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
        return children.apply(type.cast(row)).toArray();
    }

    @Override
    public boolean hasChildren(Object row) {
        return getChildren(row).length > 0;
    }

    @Override
    public Object getParent(Object row) {
        return null;
    }
}
