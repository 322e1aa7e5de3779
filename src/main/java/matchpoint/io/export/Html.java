package matchpoint.io.export;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A page that needs no other file, and runs no script. All text that goes in is escaped. */
final class Html {
  private static final String STYLE =
      """
      body{font:14px/1.45 "Segoe UI",Helvetica,Arial,sans-serif;color:#1f2630;background:#fff;max-width:1180px;margin:0 auto;padding:24px}
      h1{font-size:26px;margin:0 0 6px}h2{font-size:19px;margin:34px 0 10px;padding-bottom:4px;border-bottom:1px solid #d5dae1}
      h3{font-size:14px;margin:14px 0 4px}p{max-width:80ch;white-space:pre-line}nav a{margin-right:14px;color:#0969da}
      .scroll{overflow-x:auto}table{border-collapse:collapse;font-size:13px;font-variant-numeric:tabular-nums}
      th,td{padding:2px 10px;border-bottom:1px solid #e3e7ec;text-align:left;vertical-align:top}th{background:#eef1f5;font-weight:600}
      .n{text-align:right}td.n{white-space:nowrap}svg{max-width:100%;height:auto}
      .plots{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(480px,100%),1fr));gap:18px}.plots>*{break-inside:avoid}
      .cards{columns:340px;column-gap:26px}.cards>*{break-inside:avoid;overflow:hidden}.cards table{width:100%}
      .cards td:nth-child(2){width:64px}.cards td:nth-child(3){width:58px;padding:2px 0}.cards td:nth-child(4){width:32px;padding:2px;color:#667180}
      .cards{margin-bottom:18px}.scroll td:first-child{white-space:nowrap}
      .bad{color:#cf222e;font-weight:600}summary{cursor:pointer;margin:10px 0;color:#0969da}
      @media print{nav{display:none}h2{break-after:avoid}body{padding:0}}
      """;

  private final String title;

  /** In UTF-8, which takes half the memory of a string that holds one Greek letter. */
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();

  private final List<String> sections = new ArrayList<>();

  Html(String title) {
    this.title = title;
  }

  void section(String name) {
    write("<h2 id=\"s" + sections.size() + "\">" + Markup.escape(name) + "</h2>\n");
    sections.add(name);
  }

  void heading(String text) {
    element("h3", "", text);
  }

  void paragraph(String text, boolean alarming) {
    element("p", alarming ? "bad" : "", text);
  }

  void list(List<String> items) {
    group("ul", "", () -> items.forEach(item -> element("li", "", item)));
  }

  void picture(Picture picture) {
    write(Svg.of(picture));
  }

  void group(String tag, String style, Runnable content) {
    write("<" + tag + (style.isEmpty() ? ">" : " class=\"" + style + "\">"));
    content.run();
    write("</" + tag + (tag.equals("td") || tag.equals("th") ? ">" : ">\n"));
  }

  void folded(String summary, Runnable content) {
    group(
        "details",
        "",
        () -> {
          element("summary", "", summary);
          content.run();
        });
  }

  /** Headings that are all empty are left out. */
  void table(Table table) {
    List<String> styles =
        IntStream.range(0, table.headings().size())
            .mapToObj(
                column ->
                    table.rows().stream().anyMatch(row -> row.get(column) instanceof Number)
                        ? "n"
                        : "")
            .toList();
    BiConsumer<String, List<?>> row =
        (tag, cells) ->
            group(
                "tr",
                "",
                () ->
                    IntStream.range(0, cells.size())
                        .forEach(i -> element(tag, styles.get(i), Table.text(cells.get(i)))));
    group(
        "div",
        "scroll",
        () ->
            group(
                "table",
                "",
                () -> {
                  if (!table.headings().stream().allMatch(String::isEmpty)) {
                    row.accept("th", table.headings());
                  }
                  table.rows().forEach(cells -> row.accept("td", cells));
                }));
  }

  private void element(String tag, String style, String text) {
    group(tag, style, () -> write(Markup.escape(text)));
  }

  private void write(String markup) {
    body.writeBytes(markup.getBytes(StandardCharsets.UTF_8));
  }

  byte[] bytes() {
    String links =
        IntStream.range(0, sections.size())
            .mapToObj(i -> "<a href=\"#s" + i + "\">" + Markup.escape(sections.get(i)) + "</a>")
            .collect(Collectors.joining(" "));
    byte[] head =
        ("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n<title>"
                + Markup.escape(title)
                + "</title>\n<style>\n"
                + STYLE
                + "</style>\n</head>\n<body>\n<h1>"
                + Markup.escape(title)
                + "</h1>\n"
                + (sections.size() > 1 ? "<nav>" + links + "</nav>\n" : ""))
            .getBytes(StandardCharsets.UTF_8);
    byte[] foot = "</body>\n</html>\n".getBytes(StandardCharsets.UTF_8);
    return ByteBuffer.allocate(head.length + body.size() + foot.length)
        .put(head)
        .put(body.toByteArray())
        .put(foot)
        .array();
  }
}
