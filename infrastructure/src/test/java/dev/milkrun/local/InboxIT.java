package dev.milkrun.local;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.local.aws.Notifications;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import software.amazon.awssdk.core.sync.RequestBody;

class InboxIT extends OnTheStack {
    @Test
    void fileInTheInboxComesBackAsAPlanAndItsExports() throws Exception {
        String name = "north/lundi à 100%+ %41.json";

        planThroughInbox(name, Day.USUAL);

        assertThat(keys("outbox/" + name + "/"))
                .map(key -> key.replaceFirst(".*/", ""))
                .contains("result.json", "report.html", "stops.csv", "plan.xlsx")
                .doesNotContain("error.txt");
    }

    @Test
    void folderOfTablesIsPlannedOnceItIsReady() throws Exception {
        put("inbox/tables/depots.csv", "Name,Longitude,Latitude\nDepot,7.4155,43.7285\n");
        put("inbox/tables/orders.csv", "Name,Longitude,Latitude\nCasino,7.4275,43.7394\n");
        put("inbox/tables/routes.csv", "Name,StartDepotName,EndDepotName\nVan,Depot,Depot\n");
        put("inbox/tables/ready", "");

        JsonNode result = json.readTree(read(awaitAnswer("tables")));

        assertThat(result.at("/out_stops/features").findValuesAsText("Name"))
                .containsExactly("Depot", "Casino", "Depot");
    }

    @Test
    void listOfStopsTakesItsDepotAndVehiclesFromItsMetadata() throws Exception {
        stack.operator()
                .s3()
                .putObject(
                        put -> put.bucket(stack.bucket())
                                .key("inbox/list.csv")
                                .metadata(Map.of("depot", "7 rue du Gabian", "vehicles", "2")),
                        RequestBody.fromString("Customer,Address\nKomo,18 rue de Millo\n"));

        JsonNode result = json.readTree(read(awaitAnswer("list.csv")));

        assertThat(result.at("/out_stops/features").findValuesAsText("Name")).containsExactly("Depot", "Komo", "Depot");
        assertThat(result.at("/out_routes/features")).hasSize(2);
    }

    @Test
    void brokenFileGetsAReadableError() throws Exception {
        put("inbox/broken.json", "{\"orders\": [");

        assertThat(read(awaitAnswer("broken.json")))
                .startsWith("No plan was made.")
                .contains("JSON")
                .doesNotContain("Exception");
    }

    @Test
    void uploadThatIsAnnouncedTwiceMakesOneJob() throws Exception {
        AtomicReference<String> announcement = new AtomicReference<>();
        faults.always(
                (invocation, run) -> {
                    announcement.set(invocation.payload());
                    return Faults.TWICE.around(invocation, run);
                },
                Step.INTAKE);

        planThroughInbox("twice.json", Day.TINY);
        List<String> everything = keys("");
        invoke("IntakeFunction", json.readTree(announcement.get()));

        assertThat(keys("outbox/twice.json/"))
                .filteredOn(key -> key.endsWith("/result.json"))
                .hasSize(1);
        assertThat(keys("")).isEqualTo(everything);
    }

    @Test
    void secondUploadOfANameGetsAnAnswerOfItsOwn() throws Exception {
        planThroughInbox("again.json", Day.TINY);

        put("inbox/again.json", "not a request");

        while (keys("outbox/again.json/").stream().noneMatch(key -> key.endsWith("/error.txt"))) {
            Thread.sleep(LocalStack.POLL.toMillis());
        }
        assertThat(keys("outbox/again.json/").stream()
                        .map(key -> key.replaceFirst("[^/]*$", ""))
                        .distinct())
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"gone.json, 1024, replaced or deleted", "huge.json, 6000000000, at most"})
    void uploadThatCannotBeReadGetsAnError(String name, long bytes, String why) throws Exception {
        JsonNode event = stack.sampleEvent("intake");
        event.withObject("/Records/0/s3/object").put("key", "inbox/" + name).put("size", bytes);

        invoke("IntakeFunction", event);

        assertThat(read(awaitAnswer(name))).contains(name, why);
    }

    @Test
    void messageWithWhichS3TestsItsQueueIsPassedOver() throws Exception {
        String test = "{\"Service\": \"Amazon S3\", \"Event\": \"s3:TestEvent\", \"Bucket\": \"milkrun\"}";

        assertThat(invoke("IntakeFunction", json.readTree(Notifications.queued(test)))
                        .asInt(-1))
                .isZero();
    }

    @Test
    void taggedFileIsPlanned() throws Exception {
        stack.operator()
                .s3()
                .putObject(
                        put -> put.bucket(stack.bucket())
                                .key("inbox/tagged.json")
                                .tagging("office=north"),
                        RequestBody.fromString(Day.TINY.request().toString()));

        Day.TINY.assertSound(json.readTree(read(awaitAnswer("tagged.json"))));
    }
}
