package dev.sello.auth.oauth;

import java.util.concurrent.CompletableFuture;

/**
 * What the user must do for a sign-in to go on.
 *
 * @param shownPage the page without its secret parameters
 * @param userCode what to enter there; empty unless the grant is the device's
 * @param over completes when the wait for a user code ends, however it does
 */
public record SignInPrompt(String page, String shownPage, String userCode, CompletableFuture<Boolean> over) {
    public String instruction() {
        return userCode.isEmpty()
                ? "Sign in with your browser. If it has not opened, go to " + shownPage
                : "To sign in, enter the code " + userCode + " at " + shownPage;
    }

    @Override
    public String toString() {
        return "SignInPrompt";
    }
}
