package dev.rowan.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Enums that the user wrote, as the types of columns. */
class JavaEnumsTest {
    private static final String LABELLED = "@SqlEnum(labels = {\"a\", \"g\"}) enum Role { ADMIN, GUEST }";

    @TempDir
    Path root;

    @TempDir
    Path upgrade;

    private Build withRoleUpgradedTo(String constants) throws IOException {
        Build build = new Project(root)
                .source("Role", LABELLED)
                .source("Member", "@Table record Member(Role role, @Column(length = 5) Role asText) {}")
                .checks("""
                        assertThat(Members.ROLE.type().fromStored("g")).isEqualTo(Role.GUEST);
                        assertThat(Members.ROLE.type().toStored(Role.ADMIN)).isEqualTo("a");
                        assertThat(Members.AS_TEXT.type().fromStored("g")).isEqualTo(Role.GUEST);
                        """)
                .compile()
                .clean();
        Build later = new Project(upgrade)
                .source("Role", "enum Role { " + constants + " }")
                .compile()
                .successful();
        Files.copy(
                later.classes().resolve("app/Role.class"),
                build.classes().resolve("app/Role.class"),
                StandardCopyOption.REPLACE_EXISTING);
        return build;
    }

    @Test
    void constantsKeepTheirLabelsWhenOnlyTheEnumIsCompiledAgain() throws Exception {
        withRoleUpgradedTo("GUEST, ADMIN").call("app.Checks", "run");
    }

    @Test
    void aRenamedConstantTakesNoOtherOnesLabel() throws IOException {
        Build build = withRoleUpgradedTo("ADMIN, OWNER");

        assertThatThrownBy(() -> build.call("app.Checks", "run"))
                .rootCause()
                .hasMessageContainingAll("[ADMIN, OWNER]", "[ADMIN, GUEST]", "compile the tables");
    }

    @Test
    void twoEnumsOfOneSqlNameAreReportedWithTheRemedy() throws IOException {
        Build build = new Project(root)
                .source("Sale", "@Table record Sale(Status status) { enum Status { OPEN, PAID } }")
                .source("Ticket", "@Table record Ticket(Status status) { enum Status { NEW, DONE } }")
                .compile()
                .successful();

        assertThat(build.messages())
                .singleElement()
                .asString()
                .contains("app.Sale.Status", "app.Ticket.Status", "@SqlEnum(\"ticket_status\")");
    }

    @Test
    void enumsMayShareANameThatIsNotStoredOrHasTheSameLabels() throws IOException {
        new Project(root)
                .source("Sale", "@Table record Sale(Status status) { enum Status { OPEN, PAID } }")
                .source("Refund", "@Table record Refund(Status status) { enum Status { OPEN, PAID } }")
                .source("Note", "@Table record Note(@Column(length = 5) Status status) { enum Status { NEW } }")
                .source(
                        "Ticket",
                        "@Table record Ticket(Status status) { @SqlEnum(\"ticket_status\") enum Status { NEW } }")
                .compile()
                .clean();
    }
}
