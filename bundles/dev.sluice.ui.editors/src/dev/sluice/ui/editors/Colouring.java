package dev.sluice.ui.editors;

import dev.sluice.language.Markup;
import dev.sluice.language.Range;
import dev.sluice.language.Token;
import dev.sluice.language.Tokens;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.custom.StyleRange;

/** Colours markup. A keystroke repaints only the stretch whose tokens it has changed. */
final class Colouring implements IPresentationDamager, IPresentationRepairer {
    private final ITextViewer viewer;
    private final Function<String, Markup> scanner;
    private Tokens tokens = Tokens.NONE;

    Colouring(ITextViewer viewer, Function<String, Markup> scanner) {
        this.viewer = viewer;
        this.scanner = scanner;
    }

    @Override
    public void setDocument(IDocument document) {
        tokens = document == null ? Tokens.NONE : scanner.apply(document.get()).tokens();
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        Tokens before = tokens;
        setDocument(event.getDocument());
        Range damage = tokens.changedSince(
                before,
                new Range(event.getOffset(), event.getOffset() + event.getLength()),
                Objects.toString(event.getText(), "").length());
        return new Region(
                damage.start(), Math.min(damage.end(), event.getDocument().getLength()) - damage.start());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        Palette palette = Palette.on(viewer.getTextWidget());
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        for (Token token : tokens.within(new Range(damage.getOffset(), damage.getOffset() + damage.getLength()))) {
            presentation.addStyleRange(
                    new StyleRange(token.start(), token.end() - token.start(), palette.of(token.kind()), null));
        }
    }
}
