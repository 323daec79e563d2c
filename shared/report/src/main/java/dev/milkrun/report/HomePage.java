package dev.milkrun.report;

import static java.nio.charset.StandardCharsets.UTF_8;

/** What the service shows at its root. It holds nothing that needs a token. */
public final class HomePage {
    private HomePage() {}

    /** The page on which a dispatcher drops a file and gets a plan. It is one file, and calls the HTTP API. */
    public static OutputFile page() {
        return new OutputFile(
                "index.html", () -> WebPage.bundle("home/index.html").getBytes(UTF_8));
    }
}
