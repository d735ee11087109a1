package dev.sluice.ui.editors.source;

import static java.util.stream.Collectors.joining;

import dev.sluice.core.Range;
import dev.sluice.language.assist.HelpContent;
import dev.sluice.language.assist.HoverProvider;
import dev.sluice.language.check.SourceProblem;
import dev.sluice.ui.editors.overlay.AnnotationSet;
import dev.sluice.ui.editors.overlay.OverlayMarks;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Display;

/** Shows the problems under the pointer, and then its help. The platform asks on a thread of its own. */
@NonNullByDefault({})
record EditorHover(LiveDocument document, ISourceViewer source)
        implements ITextHover, ITextHoverExtension, IInformationProvider {
    @Override
    public IRegion getSubject(ITextViewer viewer, int offset) {
        return getHoverRegion(viewer, offset);
    }

    @Override
    public String getInformation(ITextViewer viewer, IRegion subject) {
        return getHoverInfo(viewer, subject);
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        Optional<LiveDocument.Moment> now = Display.getDefault()
                .syncCall(() -> source.getDocument() == null ? Optional.<LiveDocument.Moment>empty() : document.now());
        Optional<HelpContent> help = now.flatMap(LiveDocument.Moment::analyse)
                .flatMap(analysis -> HoverProvider.at(analysis, region.getOffset()));
        Range at = Range.at(region.getOffset());
        Stream<String> problems = AnnotationSet.within(source, at, ProblemMarks.Mark.class)
                .filter(mark -> help.filter(own -> own.body().startsWith(mark.getText()))
                        .isEmpty())
                .map(mark -> withFix(
                        mark, mark.problem().fixes().stream().findFirst().map(SourceProblem.Fix::label)));
        Stream<String> remarks = AnnotationSet.within(source, at, OverlayMarks.Mark.class)
                .filter(mark -> !mark.getText().isEmpty())
                .map(mark -> withFix(mark, mark.action().map(IAction::getText)));
        String text = Stream.concat(Stream.concat(problems, remarks), help.map(HelpText::of).stream())
                .collect(joining("\n\n"));
        return text.isEmpty() ? null : text;
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return HelpText.POPUP;
    }

    private static String withFix(Annotation mark, Optional<String> fix) {
        return mark.getText() + fix.map(label -> "\nQuick Fix: " + label).orElse("");
    }
}
