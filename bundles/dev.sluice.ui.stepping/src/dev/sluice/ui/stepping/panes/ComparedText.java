package dev.sluice.ui.stepping.panes;

import dev.sluice.ui.common.Icon;

/**
 * Another text with which a pane's own is compared.
 *
 * @param beside whether it is shown
 * @param toggle shows it or hides it
 */
record ComparedText(Icon icon, String explanation, String text, boolean beside, Runnable toggle) {}
