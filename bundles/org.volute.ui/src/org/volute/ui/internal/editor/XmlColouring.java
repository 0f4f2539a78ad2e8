package org.volute.ui.internal.editor;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.IWordDetector;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.rules.WordRule;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.volute.report.Palette;
import org.volute.report.Phase;
import org.volute.ui.internal.picture.Picture;

/** Colours the tags, values and comments of the source page. A scenario is short, so all of it is scanned each time. */
final class XmlColouring extends TextSourceViewerConfiguration {
    XmlColouring() {
        super(EditorsUI.getPreferenceStore());
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        Palette palette = Picture.paletteOf(viewer.getTextWidget().getParent().getShell());
        RuleBasedScanner scanner = new RuleBasedScanner();
        IWordDetector tag = new IWordDetector() {
            @Override
            public boolean isWordStart(char letter) {
                return letter == '<' || letter == '/' || letter == '>';
            }

            @Override
            public boolean isWordPart(char letter) {
                return Character.isLetterOrDigit(letter) || "/?>:".indexOf(letter) >= 0;
            }
        };
        scanner.setRules(
                new MultiLineRule("<!--", "-->", token(palette.muted())),
                new SingleLineRule("\"", "\"", token(palette.of(Phase.COAST))),
                new SingleLineRule("'", "'", token(palette.of(Phase.COAST))),
                new WordRule(tag, token(palette.series(0))));
        DefaultDamagerRepairer repairer = new DefaultDamagerRepairer(scanner) {
            @Override
            public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean changed) {
                return partition;
            }
        };
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    @Override
    public org.eclipse.jface.text.reconciler.@Nullable IReconciler getReconciler(ISourceViewer viewer) {
        return null; // no spelling check
    }

    private static IToken token(int rgb) {
        return new Token(new TextAttribute(Picture.colour(rgb)));
    }
}
