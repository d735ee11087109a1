package dev.sluice.ui.editors;

import dev.sluice.content.DocumentType;
import dev.sluice.language.Markup;
import dev.sluice.language.snippet.Snippets;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DefaultInformationControl.IInformationPresenter;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;

/** Chooses the editor's helpers by the type of its document. */
@NonNullByDefault({})
final class EditorConfiguration extends TextSourceViewerConfiguration {
    private final Optional<Function<String, Markup>> scanner;
    private final Supplier<Snippets> snippets;

    EditorConfiguration(IPreferenceStore preferences, Optional<DocumentType> type, Supplier<Snippets> snippets) {
        super(preferences);
        this.snippets = snippets;
        scanner = type.flatMap(Markup::scannerFor);
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        PresentationReconciler reconciler = new PresentationReconciler();
        scanner.map(markup -> new Colouring(viewer, markup)).ifPresent(colouring -> {
            reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
            reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        });
        return reconciler;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setContentAssistProcessor(new SnippetCompletion(snippets), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(
                shell -> new DefaultInformationControl(shell, (IInformationPresenter) null));
        assistant.setShowEmptyList(true);
        assistant.setEmptyMessage("No snippet fits here");
        return assistant;
    }

    /** Messages quote markup, which the platform's hovers would take for HTML. */
    @Override
    public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
        return shell -> new DefaultInformationControl(shell, new PlainPresenter());
    }

    /** There is no spelling to check. */
    @Override
    public IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    /** A namespace looks like a link, but leads nowhere. */
    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        return null;
    }

    private static final class PlainPresenter implements IInformationPresenter {
        private static final int LINE = 100;

        @Override
        public String updatePresentation(
                Display display, String text, TextPresentation presentation, int width, int height) {
            return text.replaceAll("(.{1," + LINE + "})(?: |$)", "$1\n").strip();
        }
    }
}
