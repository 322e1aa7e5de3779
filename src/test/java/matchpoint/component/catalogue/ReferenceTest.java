package matchpoint.component.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import matchpoint.component.ElementType;
import matchpoint.component.Family;
import matchpoint.component.OptionSpec;
import matchpoint.component.ValueSpec;
import matchpoint.matching.Inputs;
import matchpoint.units.Amount;
import org.junit.jupiter.api.Test;

class ReferenceTest {
  private static final String UPDATE = "mvn test -Dtest=ReferenceTest -DupdateReference";

  @Test
  void theManualIsCurrent() throws IOException {
    Path page = Path.of("docs/components.md");
    if (System.getProperty("updateReference") != null) {
      Files.writeString(page, markdown());
    }
    assertThat(Files.readString(page)).as("run " + UPDATE).isEqualToNormalizingNewlines(markdown());
  }

  @Test
  void namesAreUniqueAndEveryStandardIsValid() {
    for (ElementType type : Reference.types()) {
      assertThat(
              Stream.concat(
                  type.values().stream().map(ValueSpec::name),
                  type.options().stream().map(OptionSpec::name)))
          .as(type.name())
          .doesNotHaveDuplicates();
      type.options()
          .forEach(option -> assertThat(type.read(option, option.standard())).isNotNull());
      type.values().stream()
          .filter(value -> value.standard() != null)
          .forEach(
              value ->
                  assertThat(
                          Inputs.outOfRange(
                              value, Amount.parse(value.standard(), value.quantity()).si()))
                      .as(value.name())
                      .isEmpty());
    }
  }

  private static String markdown() {
    StringBuilder page =
        new StringBuilder(
            "# Component reference\n\nGenerated from the catalogue by `"
                + UPDATE
                + "`.\n"
                + "A value with a standard has it unless a case gives or frees the value. A result can only be computed; any other value can also be given.\n"
                + "The laws that several components share are in [models.md](models.md).\n\n");
    for (Family family : Family.values()) {
      page.append("- ")
          .append(family.label())
          .append(": ")
          .append(
              Reference.types().stream()
                  .filter(type -> type.family() == family)
                  .map(
                      type ->
                          "[" + type.name() + "](#" + type.name().toLowerCase(Locale.ROOT) + ")")
                  .collect(Collectors.joining(", ")))
          .append('\n');
    }
    for (ElementType type : Reference.types()) {
      page.append("\n## ").append(type.name()).append("\n\n").append(type.help()).append(".\n");
      for (Reference.Section section : Reference.sections(type)) {
        boolean detailed = section.entries().stream().anyMatch(entry -> !entry.detail().isEmpty());
        page.append("\n| ")
            .append(section.title())
            .append(detailed ? " | | |\n|---|---|---|\n" : " | |\n|---|---|\n");
        section
            .entries()
            .forEach(
                entry ->
                    page.append("| `")
                        .append(entry.name())
                        .append("` | ")
                        .append(entry.help())
                        .append(detailed ? " | " + entry.detail() : "")
                        .append(" |\n"));
      }
    }
    return page.toString();
  }
}
