package org.jrlip.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jrlip.io.InputOptions;
import org.jrlip.io.InstanceFiles;
import org.jrlip.io.NamedInput;
import org.jrlip.io.Setting;
import org.jrlip.io.table.TableReading;
import org.junit.jupiter.api.Test;

class RowSearchTest {
  @Test
  void theValuesThatAreNotListedAreCounted() throws IOException {
    String csv =
        "id,x,y,demand\n"
            + IntStream.range(0, 1003)
                .mapToObj(row -> "c" + row + "," + row + ",0," + (1 + row % 2) + "\n")
                .collect(joining());
    List<TableReading> tables = new ArrayList<>();
    InstanceFiles.read(
        NamedInput.of("c.csv", new ByteArrayInputStream(csv.getBytes(UTF_8))),
        InputOptions.builder().set(Setting.MAX_OPEN_SITES, 2).onTable(tables::add).build());
    assertThat(RowSearch.values(tables.get(0), 1).values()).hasSize(1000);
    assertThat(RowSearch.values(tables.get(0), 1).more()).isEqualTo(3);
    assertThat(RowSearch.values(tables.get(0), 4))
        .isEqualTo(
            new RowSearch.Values(
                List.of(new RowSearch.Value("1", 502), new RowSearch.Value("2", 501)), 0));
  }
}
