/// The page on which one steps through a derivation. It replays the changes to get the clause set of each step.
#include "src/reports/assets.hpp"
#include "src/reports/derivation.hpp"
#include "src/reports/html.hpp"
#include "src/reports/json.hpp"

namespace elide {
namespace {

void write_scene(Json& json, const Narrative::Scene& scene) {
  json.object().field("heading", scene.heading).field("condition", scene.condition);
  json.field("is_input", scene.is_input).field("is_partial", scene.is_partial).key("remarks").list(scene.remarks);
  json.key("drawings").array();
  for (const Narrative::Drawing& drawing : scene.drawings) {
    const Schema& schema = drawing.schema;
    json.array().value(info(schema.rule).name).value(schema.premises).value(schema.conclusion).value(schema.idea).end();
  }
  json.end();
  json.key("setbacks")
      .list(scene.setbacks)
      .key("pivots")
      .list(scene.pivots)
      .key("added")
      .list(scene.added)
      .key("premises")
      .array();
  for (const auto& [number, clause] : scene.premises) json.array().value(number).value(clause).end();
  json.end().key("rows").array();
  for (const Narrative::Row& row : scene.rows) {
    json.object()
        .field("number", row.number)
        .field("clause", row.clause)
        .field("unsimplified", row.unsimplified)
        .field("reason", row.reason())
        .field("branch", row.branch)
        .end();
  }
  json.end().end();
}

}  // namespace

void write_derivation_page(const Narrative& narrative, Output& out) {
  html::begin_page(out, narrative.title, assets::derivation_page_css);
  out << R"(<nav><button id="back">← Back</button><button id="forward">Forward →</button>
<input id="slider" type="range" min="0" aria-label="Step"><span id="place"></span></nav>
<main id="main"></main>
<p class="dim">⊕ marks a positive occurrence of the pivot, and ⊖ a negative one. Clauses with a red edge leave the set,
and those with a green edge enter it. The arrow keys step too.</p>
)";
  html::begin_data(out);
  Json json(out, Json::Layout::OneLine);
  json.object().key("outcome").list(narrative.outcome).key("result").list(narrative.result).key("scenes").array();
  for (const Narrative::Scene& scene : narrative.scenes) write_scene(json, scene);
  json.end().end();
  html::end_with_script(out, assets::derivation_page_js);
}

}  // namespace elide
