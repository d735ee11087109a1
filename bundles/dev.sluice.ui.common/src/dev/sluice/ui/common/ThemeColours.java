package dev.sluice.ui.common;

import dev.sluice.syntax.Token;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Colours that can be read on a light background, or on a dark one. Going by the widget's own suits any theme. */
public record ThemeColours(boolean dark) {
    public static ThemeColours on(Control control) {
        return new ThemeColours(control.getBackground().getRGB().getHSB()[2] < 0.5f);
    }

    public Color of(Token.Kind kind) {
        return switch (kind) {
            case PUNCTUATION, DECLARATION -> quiet();
            case ELEMENT -> pick(0x0B6E75, 0x5FC9C9);
            case INSTRUCTION -> pick(0x7030A8, 0xC79BF0);
            case ATTRIBUTE -> pick(0x7A5A12, 0xD7BA7D);
            case VALUE, STRING -> pick(0x1B7328, 0x98CE84);
            case COMMENT -> pick(0x667085, 0x8F9BAB);
            case REFERENCE, VARIABLE -> pick(0xAD3F00, 0xF5A263);
            case EXPRESSION -> pick(0x1F2F55, 0xD5DEEF);
            case FUNCTION -> pick(0x1552C0, 0x7DB4FF);
        };
    }

    public Color text() {
        return pick(0x1F2328, 0xE4E6EA);
    }

    public Color quiet() {
        return pick(0x66707B, 0x9AA2AC);
    }

    public Color accent() {
        return pick(0x1F6FD0, 0x62A8F5);
    }

    /** Behind what is chosen or current. */
    public Color accentWash() {
        return pick(0xDCEBFD, 0x234264);
    }

    /** Behind what needs attention. */
    public Color noticeWash() {
        return pick(0xFFF1C2, 0x54461C);
    }

    /** Behind what has changed. */
    public Color changeWash() {
        return pick(0xEBDDFC, 0x4B3870);
    }

    /** Behind what the user has asked about. */
    public Color spotlight() {
        return pick(0xFFE066, 0x7A6212);
    }

    public Color fault() {
        return pick(0xD0302A, 0xFF7B72);
    }

    public Color faultWash() {
        return pick(0xFFDAD6, 0x5E2A28);
    }

    /** Behind captures. Those that follow each other differ. */
    public Color captureWash(int number) {
        return switch (number % 4) {
            case 0 -> pick(0xCDEFD3, 0x25502F);
            case 1 -> pick(0xE6DAFA, 0x483769);
            case 2 -> pick(0xC6ECEE, 0x1C4F54);
            default -> pick(0xFBE3C8, 0x5A4020);
        };
    }

    public Color popup() {
        return pick(0xE9EDF2, 0x3A3F46);
    }

    public Color outline() {
        return pick(0xB9C0C9, 0x666D76);
    }

    private Color pick(int onLight, int onDark) {
        int rgb = dark ? onDark : onLight;
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
