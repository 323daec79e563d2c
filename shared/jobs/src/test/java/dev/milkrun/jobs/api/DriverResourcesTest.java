package dev.milkrun.jobs.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.jobs.DriverLinks;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriverResourcesTest extends OnAPlan {
    private final String morning = plan(day());
    private final Map<String, List<String>> planned = ordersOf(morning);
    private final Map<String, String> keys = sendOut(morning);
    private final String key = keys.get("Van 0");

    private Map<String, String> sendOut(String job) {
        return json(call("POST", "/jobs/" + job + "/links", "", ""))
                .path("links")
                .valueStream()
                .collect(Collectors.toMap(
                        link -> link.path("route").asText(),
                        link -> link.path("url").asText().replace(ORIGIN + "/driver#", "")));
    }

    private ApiResponse open(String link) {
        return send("POST", "/driver/route", "", Map.of(), link);
    }

    private List<String> ordersShownBy(String link) {
        return json(open(link))
                .required("stops")
                .valueStream()
                .filter(stop -> stop.path("kind").asText().equals("order"))
                .map(stop -> stop.path("name").asText())
                .toList();
    }

    @Test
    void aLinkShowsItsOwnRouteWithNoTokenAndTellsNothingElse() {
        assertThat(keys).containsOnlyKeys(planned.keySet());
        keys.forEach((route, link) -> assertThat(ordersShownBy(link)).isEqualTo(planned.get(route)));
        assertThat(key + new String(open(key).body(), UTF_8))
                .doesNotContain("Van 1", morning.substring(1))
                .doesNotContainIgnoringCase("cost");
    }

    @Test
    void aLinkIsNoTokenOnAnyRoute() {
        assertThat(api.resources())
                .filteredOn(resource -> resource.kind() != Resource.Kind.PUBLIC)
                .hasSizeGreaterThan(20)
                .allSatisfy(resource -> {
                    String path = resource.template().replace("/**", "").replace("*", morning);
                    String method = resource.methods().iterator().next();
                    assertThat(codeOf(send(method, path, "token=" + key, Map.of(), "")))
                            .as(path)
                            .isEqualTo(498);
                });
    }

    @Test
    void aLinkWithAnyCharacterChangedOrPartOfAnotherDaysOpensNothing() {
        String otherDays = sendOut(plan(day())).get("Van 0");
        int dot = key.indexOf('.');
        Stream<String> changed = IntStream.range(0, key.length())
                .mapToObj(at -> key.substring(0, at) + (key.charAt(at) == 'a' ? 'b' : 'a') + key.substring(at + 1));
        Stream<String> pieced = Stream.of(
                otherDays.substring(0, dot) + key.substring(dot),
                key.substring(0, dot),
                key + "a",
                "../" + key,
                morning,
                "");

        assertThat(Stream.concat(changed, pieced))
                .allSatisfy(link -> assertThat(open(link).status()).as(link).isEqualTo(404));
    }

    @Test
    void driversKeepTheirLinksAndSeeAVersionOnlyOnceItIsSentOut() {
        String later = save(morning, "", "{'withdrawn_routes': ['Van 0']}");
        assertThat(ordersShownBy(key)).isEqualTo(planned.get("Van 0"));
        assertThat(json(call("GET", "/jobs/" + later + "/links", "", ""))
                        .path("jobId")
                        .asText())
                .isEqualTo(morning);

        Map<String, String> again = sendOut(later);

        assertThat(again).containsAllEntriesOf(keys);
        assertThat(ordersShownBy(key)).isEmpty();
        assertThat(ordersShownBy(again.get("Van 2"))).isEqualTo(ordersOf(later).get("Van 2"));
    }

    @Test
    void aLinkExpiresHalfADayAfterItsPlanAndIsNeverGivenOutAgain() {
        clock.advance(Duration.ofHours(12));
        assertThat(open(key).status()).isEqualTo(200);

        clock.advance(Duration.ofHours(6));
        assertThat(open(key).body()).isEqualTo(open("wrong").body());

        assertThat(sendOut(morning)).doesNotContainValue(key);
        assertThat(open(key).status()).isEqualTo(404);
    }

    @Test
    void expiredLinksAreClearedAwayAndNoOthers() {
        clock.advance(Duration.ofDays(1));
        String fresh = sendOut(plan(day())).get("Van 0");

        new DriverLinks(store, clock).deleteExpired();

        assertThat(store.keys("jobs/links/", "", 9)).hasSize(1);
        assertThat(open(fresh).status()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/links", ""})
    void deletingTheLinksOrTheirJobTurnsThemOff(String part) {
        call("DELETE", "/jobs/" + morning + part, "", "");

        assertThat(open(key).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET", "POST", "DELETE"})
    void anotherHolderCannotReachThem(String method) {
        assertThat(send(method, "/jobs/" + morning + "/links", "token=" + OTHERS_TOKEN, Map.of(), "")
                        .status())
                .isEqualTo(404);
        assertThat(open(key).status()).isEqualTo(200);
    }
}
