package dev.milkrun.report;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The service's pages. Each is one file that holds nothing which needs a token, and calls the HTTP API. */
public final class HomePage {
    private HomePage() {}

    /** The page on which a dispatcher drops a file and gets a plan. */
    public static OutputFile page() {
        return bundled("home/index.html");
    }

    /** The page on which a plan is changed. */
    public static OutputFile desk() {
        return bundled("desk/desk.html");
    }

    /** The page that a driver's link opens. */
    public static OutputFile driver() {
        return bundled("driver/driver.html");
    }

    private static OutputFile bundled(String resource) {
        return new OutputFile(
                resource.substring(resource.indexOf('/') + 1),
                () -> WebPage.bundle(resource).getBytes(UTF_8));
    }
}
