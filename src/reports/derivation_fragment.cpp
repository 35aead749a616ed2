/// A derivation as static HTML, as a notebook shows it.
#include <fmt/core.h>

#include "src/reports/derivation.hpp"
#include "src/reports/html.hpp"

namespace elide {
namespace {

void write_paragraphs(std::span<const std::string> lines, Output& out) {
  for (const std::string& line : lines) out << "<p>" << html::text(line) << "</p>\n";
}

void write_cells(std::string_view number, std::string_view clause, std::string_view reason, Output& out) {
  out << fmt::format(R"(<tr><td style="text-align:right">{}</td><td style="text-align:left">{}</td>)"
                     R"(<td style="text-align:left;padding-left:2em;opacity:.7">{}</td></tr>)",
                     number, html::text(clause), html::text(reason))
      << '\n';
}

}  // namespace

void write_derivation_fragment(const Narrative& narrative, Output& out) {
  out << "<div>\n";
  for (const Narrative::Scene& scene : narrative.scenes) {
    write_paragraphs(scene.setbacks, out);
    out << "<p><b>" << html::text(scene.heading) << "</b></p>\n";
    for (const auto& [schema, is_first_use] : scene.drawings) {
      if (!is_first_use) continue;
      out << fmt::format(R"(<p><span style="display:inline-block;text-align:center;vertical-align:middle;">)"
                         R"(<span style="display:block;border-bottom:1px solid">{}</span>{}</span> <i>{}</i></p>)",
                         html::text(schema.premises), html::text(schema.conclusion), info(schema.rule).name)
          << '\n';
    }
    out << "<table>\n";
    for (const Narrative::Row& row : scene.rows) {
      const bool is_simplified = !row.unsimplified.empty();
      write_cells(fmt::format("{}.", row.number), is_simplified ? row.unsimplified : row.clause, row.reason(), out);
      if (is_simplified) write_cells("=", row.clause, "", out);
    }
    out << "</table>\n";
    write_paragraphs(scene.remarks, out);
  }
  out << "<p><b>Result</b></p>\n<table>\n";
  for (const std::string& axiom : narrative.result) write_cells("", axiom, "", out);
  out << "</table>\n";
  write_paragraphs(narrative.outcome, out);
  out << "</div>\n";
}

}  // namespace elide
