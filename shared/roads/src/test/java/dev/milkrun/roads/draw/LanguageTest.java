package dev.milkrun.roads.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.DistanceUnit;
import dev.milkrun.model.DrawingOptions;
import dev.milkrun.model.Maneuver;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LanguageTest {
    static Stream<String> codes() {
        return Language.all().stream().map(Language::code).filter(code -> !code.equals("en"));
    }

    private static String say(String language, Maneuver maneuver, String street, String sign) {
        return new InstructionWriter(
                        new DrawingOptions(true, 10, true, language, DrawingOptions.Style.DESKTOP),
                        DistanceUnit.KILOMETERS)
                .instruction(new TurnInstruction(maneuver, 30, street.isEmpty() ? 0 : 2, street, sign, List.of()), 0);
    }

    @ParameterizedTest
    @MethodSource("codes")
    void everyManoeuvreNamesItsStreetAndSignWithNoEnglish(String code) {
        for (Maneuver maneuver : Maneuver.values()) {
            assertThat(say(code, maneuver, "ZZ", "YY") + " " + say(code, maneuver, "", ""))
                    .contains("ZZ", "YY")
                    .doesNotContainPattern("(?i)\\b(onto|turn|keep|left|right|exit|toward|take|roundabout)\\b");
        }
    }

    @ParameterizedTest
    @MethodSource("codes")
    void leftIsNeverWordedAsRight(String code) {
        assertThat(Stream.of(Maneuver.FORK_LEFT, Maneuver.FORK_RIGHT, Maneuver.TURN_LEFT, Maneuver.TURN_RIGHT)
                        .map(maneuver -> say(code, maneuver, "", "")))
                .doesNotHaveDuplicates();
    }

    @Test
    void japaneseTurnIsOneSentence() {
        assertThat(say("ja", Maneuver.TURN_LEFT, "銀座通り", "")).isEqualTo("左折して銀座通りに入る");
    }
}
