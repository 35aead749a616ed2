#include "src/cli/delivery.hpp"

#include "src/cli/console.hpp"

namespace elide {

const Syntax& output_syntax(const Arguments& arguments, const Document& document) {
  if (arguments.format != nullptr) return *arguments.format;
  return document.syntax == syntax_named("dl") ? *document.syntax : *syntax_named("ofn");
}

Output& Delivery::open(const std::string& path, bool packed) { return files_.emplace_back(path, packed).out(); }

void Delivery::add_ontology(const std::string& path, const Syntax& syntax, Ontology& ontology, std::string_view before,
                            std::string_view after) {
  Output& out = open(path, arguments_.packed);
  Warnings warnings;
  syntax.write({ontology, out << before, warnings, thread_count(arguments_.threads)});
  out << after;
  show_warnings(warnings);
}

void Delivery::commit(const Ontology& ontology, const ForgetReport& report, Figures figures) {
  for (OutputFile& file : files_) file.finish();
  if (!arguments_.stats.empty()) {
    figures.write_seconds = seconds_since(start_);
    write_statistics(report, figures, arguments_.forgetting.tuning, ontology.expressions.symbols,
                     open(arguments_.stats));
    files_.back().finish();
  }
  for (OutputFile& file : files_) file.commit();
}

void deliver(const Arguments& arguments, Document& document, const Figures& figures) {
  Delivery delivery(arguments);
  delivery.add_ontology(arguments.output, output_syntax(arguments, document), document.ontology);
  delivery.commit(document.ontology, {}, figures);
}

void deliver_text(const Arguments& arguments, const Document& document, const Figures& figures, std::string_view text) {
  Delivery delivery(arguments);
  delivery.open(arguments.output) << text;
  delivery.commit(document.ontology, {}, figures);
}

}  // namespace elide
