package dev.milkrun.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Bundles an HTML resource with the scripts and style sheets that it links to, into one file that needs no server. The
 * page's security policy then lets exactly those scripts run, so users' text could not even if it got into the markup.
 */
final class WebPage {
    private static final Pattern INCLUDE = Pattern.compile("<!-- include (\\S+) -->");
    private static final Pattern SCRIPT = Pattern.compile("<script src=\"([^\"]+)\"></script>");
    private static final Pattern STYLE_SHEET = Pattern.compile("<link rel=\"stylesheet\" href=\"([^\"]+)\" />");
    private static final Pattern SOURCE_MAP = Pattern.compile("//# sourceMappingURL=\\S+");
    private static final String SCRIPT_HASHES = "{script-hashes}";

    private WebPage() {}

    /** Links, and the parts that pages share, are resolved as this package's resources. */
    static String bundle(String resource) {
        List<String> hashes = new ArrayList<>();
        String whole =
                INCLUDE.matcher(read(resource)).replaceAll(link -> Matcher.quoteReplacement(read(link.group(1))));
        String styled = STYLE_SHEET
                .matcher(whole)
                .replaceAll(link -> Matcher.quoteReplacement("<style>" + read(link.group(1)) + "</style>"));
        String scripted = SCRIPT.matcher(styled).replaceAll(link -> {
            String script = SOURCE_MAP.matcher(read(link.group(1))).replaceAll("");
            hashes.add("'sha256-" + sha256(script) + "'");
            return Matcher.quoteReplacement("<script>" + script + "</script>");
        });
        return scripted.replace(SCRIPT_HASHES, String.join(" ", hashes));
    }

    /** A browser hashes a script after it has made the line ends Unix's. */
    private static String read(String resource) {
        try (InputStream in = Objects.requireNonNull(WebPage.class.getResourceAsStream(resource), resource)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String sha256(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
