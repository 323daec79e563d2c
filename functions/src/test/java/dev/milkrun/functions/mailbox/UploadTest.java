package dev.milkrun.functions.mailbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class UploadTest {
    private static Upload upload(String key, String sequencer) {
        return new Upload(key, "etag", 1, sequencer, Instant.parse("2026-03-02T07:30:00Z"));
    }

    @Test
    void answerIsFiledUnderTheUploadsNameAndTime() {
        Upload upload = upload("inbox/north/monday.xlsx", "01");

        assertThat(upload.answerFolder()).isEqualTo("outbox/north/monday.xlsx/20260302T073000Z-" + upload.job() + "/");
    }

    @Test
    void onlyTheSameUploadIsTheSameJob() {
        assertThat(upload("inbox/a.json", "01").job())
                .isEqualTo(upload("inbox/a.json", "01").job())
                .isNotEqualTo(upload("inbox/a.json", "02").job())
                .isNotEqualTo(upload("inbox/b.json", "01").job());
    }

    @Test
    void longestNameStillLeavesRoomForTheAnswer() {
        String folder = upload("inbox/" + "🚚".repeat(250) + ".json", "01").answerFolder();

        assertThat(folder.getBytes(UTF_8)).hasSizeLessThan(900);
    }
}
