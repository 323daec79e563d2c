package dev.milkrun.jobs.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.entry;

import java.net.URLEncoder;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FormParametersTest {
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data; boundary=\"cut\"";
    private static final String TWO_PARTS = """
            --cut
            Content-Disposition: form-data; filename="a"; name="orders"
            Content-Type: application/json

            Café

            --cu
            --cut
            Content-Disposition: form-data; name=f

            json
            --cut--
            """.replace("\n", "\r\n");

    @Test
    void anyTextSurvivesEncoding() {
        String awkward = "Café;A&B,C+100% = 🚚";

        assertThat(read("", FORM, "orders=" + URLEncoder.encode(awkward, UTF_8)))
                .containsExactly(entry("orders", awkward));
    }

    @Test
    void jsonThatWasNeverEncodedIsTakenAsItIs() {
        String raw = "{'Name': \"100% sure; a=b, 5%\"}";

        assertThat(read("", FORM, "orders=" + raw)).containsExactly(entry("orders", raw));
    }

    @Test
    void theFormWinsOverTheQueryInAnyCaseAndAnEmptyValueIsOmitted() {
        Map<String, String> read = read("F=html&token=t&flag", FORM, "f=json&token=&breaks=+");

        assertThat(read).hasSize(2).containsEntry("f", "json").containsEntry("TOKEN", "t");
    }

    @Test
    void whatIsNotUtf8IsReadAsAWindowsClientWroteIt() {
        assertThat(read("name=Caf%E9", FORM, "")).containsEntry("name", "Café");
    }

    @Test
    void multipartFieldsAndFilesAreReadAlike() {
        assertThat(read("", MULTIPART, TWO_PARTS))
                .containsOnly(entry("orders", "Café\r\n\r\n--cu"), entry("f", "json"));
    }

    @Test
    void aMultipartBodyCutShortIsRefusedRatherThanHalfRead() {
        assertThatThrownBy(() -> read("", MULTIPART, TWO_PARTS.substring(0, 120)))
                .hasMessageContaining("cut short");
    }

    @Test
    void aFloodOfParametersIsRefused() {
        assertThatThrownBy(() -> read("", FORM, "a=1&".repeat(FormParameters.MAX_COUNT + 1)))
                .hasMessageContaining("at most 1000 parameters");
    }

    @Test
    void aGarbledBodyIsReadOrRefusedButNeverBreaksUs() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5_000; trial++) {
            StringBuilder body = new StringBuilder(TWO_PARTS);
            for (int edit = 0; edit < 4; edit++) {
                int at = random.nextInt(body.length() + 1);
                body.replace(at, at + random.nextInt(12), "%=&\r\n--cut".substring(random.nextInt(11)));
            }
            String type = trial % 2 == 0 ? FORM : MULTIPART;
            Throwable thrown = catchThrowable(() -> read("", type, body.toString()));

            assertThat(thrown == null || thrown instanceof ApiException)
                    .as("%s on %s", thrown, body)
                    .isTrue();
        }
    }

    private static Map<String, String> read(String query, String contentType, String body) {
        Map<String, String> headers = Map.of("content-type", contentType);
        return FormParameters.ofQueryAndForm(new ApiRequest("POST", "", "/", query, headers, body.getBytes(UTF_8)))
                .asMap();
    }
}
