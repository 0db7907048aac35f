package org.jrlip.io.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.jrlip.internal.support.CellText;
import org.jrlip.io.internal.problems.Refusal;
import org.jrlip.io.internal.rows.Row;
import org.jrlip.io.internal.source.InputFile;

/** An XLSX workbook: its sheets, and the texts and formats that they share. */
public final class WorkbookFile {
  final InputFile file;
  final List<String> texts = new ArrayList<>();
  NumberFormats formats = new NumberFormats(false);

  /**
   * Whether its writer left the formulas for the next program to calculate. Such a writer stores 0
   * for each.
   */
  boolean awaitsCalculation;

  private final List<SheetSource> sheets = new ArrayList<>();

  private WorkbookFile(InputFile file) {
    this.file = file;
  }

  /** The sheets that hold cells, the hidden ones included. */
  public static List<SheetSource> sheetsOf(InputFile file) {
    WorkbookFile workbook = new WorkbookFile(file);
    try (Archive archive = new Archive(file)) {
      archive.checkExpansion();
      workbook.read(archive);
      return workbook.sheets;
    } catch (Refusal e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw workbook.damaged();
    }
  }

  private void read(Archive archive) throws IOException, XMLStreamException {
    String main = partOf("officeDocument", archive.linksOf("")).orElse("xl/workbook.xml");
    List<Archive.Link> links = archive.linksOf(main);
    try (XmlPart xml = archive.open(main)) {
      while (xml.next()) {
        if (xml.is("sheet")) {
          String id = xml.attribute("id");
          String name = CellText.unescape(xml.attribute("name"));
          boolean visible = List.of("", "visible").contains(xml.attribute("state"));
          partOf("worksheet", links.stream().filter(link -> link.id().equals(id)).toList())
              .ifPresent(part -> sheets.add(new SheetSource(this, name, part, visible)));
        } else if (xml.is("workbookPr") && xml.isSet("date1904")) {
          formats = new NumberFormats(true);
        } else if (xml.is("calcPr")) {
          awaitsCalculation = xml.isSet("fullCalcOnLoad");
        }
      }
    }
    String styles = partOf("styles", links).orElse("xl/styles.xml");
    if (archive.has(styles)) {
      try (XmlPart xml = archive.open(styles)) {
        formats.read(xml);
      }
    }
    String strings = partOf("sharedStrings", links).orElse("xl/sharedStrings.xml");
    if (archive.has(strings)) {
      try (XmlPart xml = archive.open(strings)) {
        while (xml.next()) {
          if (xml.is("si")) {
            texts.add(Row.trim(xml.richText()));
          }
        }
      }
    }
  }

  private static Optional<String> partOf(String kind, List<Archive.Link> links) {
    return links.stream()
        .filter(link -> link.kind().equals(kind))
        .map(Archive.Link::part)
        .findFirst();
  }

  Refusal damaged() {
    return new Refusal(
        file.place(),
        "this is not a readable XLSX workbook. Open it in a spreadsheet program, and save it as"
            + " .xlsx or CSV.");
  }
}
