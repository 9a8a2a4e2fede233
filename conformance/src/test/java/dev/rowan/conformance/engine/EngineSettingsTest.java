package dev.rowan.conformance.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class EngineSettingsTest {
    @Test
    void noNamesSelectEveryEngine() {
        assertThat(EngineSelection.parse("")).containsExactly(Engine.values());
    }

    @Test
    void namesIgnoreCaseSpacesAndRepeats() {
        assertThat(EngineSelection.parse("sqlite, Postgres,sqlite")).containsExactly(Engine.POSTGRES, Engine.SQLITE);
    }

    @Test
    void misspeltNameIsRefusedRatherThanSkippingEverything() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EngineSelection.parse("postgress"))
                .withMessageContainingAll("\"postgress\"", "postgres, mysql, mariadb and sqlite");
    }

    @Test
    void urlForAnotherDriverIsRefusedWithoutShowingItsPassword() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Server(Engine.MYSQL, "jdbc:mariadb://127.0.0.1/?password=secret"))
                .withMessageContainingAll("jdbc:mysql://", "host:port/")
                .withMessageNotContaining("secret");
    }
}
