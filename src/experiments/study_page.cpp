/// The page of an experiment. Its script draws the plots, so that the reader can choose what to compare.
#include <fmt/format.h>

#include "src/experiments/tables.hpp"
#include "src/reports/assets.hpp"
#include "src/reports/html.hpp"
#include "src/reports/json.hpp"

namespace elide {
namespace {

constexpr std::string_view plots = R"(<h2>Cactus plot</h2>
<p class="dim">How many runs were solved within a time. Further right and lower is better.</p>
<div class="plot"><svg id="cactus" role="img" aria-label="Cactus plot"></svg><div id="legend"></div></div>
<p><a id="cactus-file" download="cactus.svg">Save as SVG</a></p>
<h2>Scatter plot</h2>
<p class="dim">Each dot is one problem under two configurations. A run that was not solved is red, on the far edge.</p>
<div class="plot"><svg id="scatter" role="img" aria-label="Scatter plot"></svg><div>
<label>Across <select id="across"></select></label>
<label>Up <select id="up"></select></label>
<label>Measure <select id="measure"><option>seconds<option>growth<option>work</select></label></div></div>
<p><a id="scatter-file" download="scatter.svg">Save as SVG</a></p>
)";

}  // namespace

void write_study_page(const Study& study, Output& out) {
  html::begin_page(out, "Experiment on elimination orders", assets::study_page_css);
  out << "<p>" << html::text(study.common) << "</p>\n";
  write_table_html(summary_table(study, false), out);
  out << "<details><summary>By the number of axioms</summary>\n";
  Table by_size = summary_table(study, true);
  by_size.notes.clear();
  write_table_html(by_size, out);
  html::begin_data(out << "</details>\n" << plots);
  Json json(out, Json::Layout::OneLine);
  json.array();
  for (const Series& series : study.series) {
    std::string name;
    for (std::size_t at = 0; at < series.cells.size(); ++at) {
      if (series.cells[at] != "none") {
        name += (name.empty() ? "" : ", ") +
                (study.columns[at] == "Without" ? "without " + series.cells[at] : series.cells[at]);
      }
    }
    json.object().field("name", name).key("runs").array();
    for (const Record* run : series.runs) {
      json.object()
          .field("problem", fmt::format("{}, seed {}", run->parameters.input, run->parameters.seed))
          .field("solved", run->outcome == RunOutcome::Solved);
      run->work ? json.field("work", *run->work) : json.key("work").null();
      json.field("seconds", run->seconds)
          .field("growth",
                 static_cast<double>(run->size_out) / static_cast<double>(std::max<std::uint64_t>(run->size_in, 1)))
          .end();
    }
    json.end().end();
  }
  json.end();
  html::end_with_script(out, assets::study_page_js);
}

}  // namespace elide
