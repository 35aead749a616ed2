#include "src/reports/axiom_page.hpp"

#include <map>
#include <sstream>

#include "src/reports/assets.hpp"
#include "src/reports/html.hpp"
#include "src/reports/json.hpp"

namespace elide {
namespace {

/// Each axiom is spelt once, and referred to by its number.
class PageData {
 public:
  PageData(Sentences& sentences, Output& out) : sentences_(sentences), json_(out, Json::Layout::OneLine) {}

  void write(const AxiomPage& page) {
    json_.object().key("sections").array();
    if (!page.left.empty()) write_left(page.left);
    for (const AxiomPage::Section& section : page.sections) write_section(section);
    json_.end().key("tree").array();
    for (const AxiomPage::Node& node : page.tree) write_node(node);
    json_.end().key("axioms").list(axioms_, [&](Expr axiom) { return sentences_.axiom(axiom); });
    json_.end();
  }

 private:
  std::size_t number(Expr axiom) {
    if (numbers_.grow(axiom) == 0) {
      axioms_.push_back(axiom);
      numbers_[axiom] = axioms_.size();
    }
    return numbers_[axiom] - 1;
  }

  void write_entry(const AxiomPage::Entry& entry) {
    json_.array()
        .value(number(entry.axiom))
        .value(entry.tag)
        .list(entry.sources, [&](Expr source) { return number(source); })
        .end();
  }

  void write_node(const AxiomPage::Node& node) {
    json_.array().value(sentences_.label(node.name)).value(sentences_.id(node.name)).array();
    for (const auto& [place, inclusion] : node.parents) {
      json_.array().value(place);
      write_entry(inclusion);
      json_.end();
    }
    json_.end().array();
    for (const AxiomPage::Entry& fact : node.facts) write_entry(fact);
    json_.end().end();
  }

  void write_left(std::span<const AxiomPage::Left> names) {
    std::size_t size = 0;
    json_.object().field("title", "Axioms that hold names back").field("note", "").key("groups").array();
    for (const AxiomPage::Left& left : names) {
      json_.array().value(sentences_.heading(left.name)).array();
      for (const Expr axiom : left.axioms) write_entry({axiom});
      json_.end().end();
      size += left.axioms.size();
    }
    json_.end().field("size", size).end();
  }

  void write_section(const AxiomPage::Section& section) {
    std::map<Symbol, std::vector<const AxiomPage::Entry*>> by_subject;
    for (const AxiomPage::Entry& entry : section.entries) by_subject[sentences_.subject(entry.axiom)].push_back(&entry);
    std::map<std::pair<bool, std::string>, std::vector<const AxiomPage::Entry*>> groups;
    for (const auto& [subject, entries] : by_subject) {
      const bool is_general = subject == none<Symbol>;
      std::ranges::copy(
          entries,
          std::back_inserter(groups[{is_general, is_general ? "General axioms" : sentences_.heading(subject)}]));
    }
    json_.object()
        .field("title", section.title)
        .field("note", section.note)
        .field("size", section.entries.size())
        .key("groups")
        .array();
    for (const auto& [heading, entries] : groups) {
      json_.array().value(heading.second).array();
      for (const AxiomPage::Entry* entry : entries) write_entry(*entry);
      json_.end().end();
    }
    json_.end().end();
  }

  Sentences& sentences_;
  Json json_;
  std::vector<Expr> axioms_;
  IdVector<Expr, std::size_t> numbers_;
};

}  // namespace

void write_page(const AxiomPage& page, Sentences& sentences, Output& out) {
  const auto with_tree = [&](std::string_view asset, std::string_view for_the_tree) {
    return std::string(asset).append(page.tree.empty() ? "" : for_the_tree);
  };
  html::begin_page(out, page.title, with_tree(assets::axiom_page_css, assets::class_tree_css));
  out << "<div class=\"box\">\n";
  for (const std::string& line : page.summary) out << "<p>" << html::text(line) << "</p>\n";
  out << "</div>\n";
  if (!page.left.empty()) {
    out << "<h2>Names that could not go (" << std::to_string(page.left.size())
        << ")</h2>\n<ul style=\"max-height: 20rem; overflow: auto\">\n";
    for (const AxiomPage::Left& left : page.left) {
      out << "<li><b>" << html::text(sentences.heading(left.name)) << "</b> " << html::text(left.reason) << "\n";
    }
    out << "</ul>\n";
  }
  for (const AxiomPage::PlainList& list : page.lists) {
    out << "<details class=\"list\"><summary>" << html::text(list.title) << "</summary><pre>";
    std::istringstream lines(list.text);
    for (std::string line; std::getline(lines, line);) out << html::text(line) << '\n';
    out << "</pre></details>\n";
  }
  out << "<input id=\"search\" type=\"search\" placeholder=\"Search for a label, an id or a tag\" "
         "aria-label=\"Search\">\n<main></main>\n";
  html::begin_data(out);
  PageData(sentences, out).write(page);
  html::end_with_script(out, with_tree(assets::axiom_page_js, assets::class_tree_js));
}

}  // namespace elide
