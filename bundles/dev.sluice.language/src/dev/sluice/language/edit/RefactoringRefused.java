package dev.sluice.language.edit;

/** A change that cannot be made safely. The message tells the user why. */
public final class RefactoringRefused extends Exception {
    public RefactoringRefused(String reason) {
        super(reason);
    }
}
