#include "src/cli/output_set.hpp"

#include "src/cli/console.hpp"

namespace elide {

const Syntax& output_syntax(const Arguments& arguments, const Document& document) {
  if (arguments.format != nullptr) return *arguments.format;
  return document.syntax == syntax_named("dl") ? *document.syntax : *syntax_named("ofn");
}

Output& OutputSet::open(const std::string& path, bool packed) { return files_.emplace_back(path, packed).out(); }

void OutputSet::add_ontology(const std::string& path, const Syntax& syntax, Ontology& ontology, std::string_view before,
                             std::string_view after) {
  Output& out = open(path, arguments_.packed);
  Warnings warnings;
  syntax.write({ontology, out << before, warnings, thread_count(arguments_.threads)});
  out << after;
  show_warnings(warnings);
}

void OutputSet::commit(const Symbols& symbols, const ForgetReport& report, RunStatistics statistics) {
  for (OutputFile& file : files_) file.finish();
  if (!arguments_.stats.empty()) {
    statistics.write_seconds = seconds_since(start_);
    write_statistics(report, statistics, arguments_.forgetting.tuning, symbols, open(arguments_.stats));
    files_.back().finish();
  }
  for (OutputFile& file : files_) file.commit();
}

void write_ontology_result(const Arguments& arguments, Document& document, const RunStatistics& statistics) {
  OutputSet outputs(arguments);
  outputs.add_ontology(arguments.output, output_syntax(arguments, document), document.ontology);
  outputs.commit(document.ontology, {}, statistics);
}

void write_text_result(const Arguments& arguments, const Document& document, const RunStatistics& statistics,
                       std::string_view text) {
  OutputSet outputs(arguments);
  outputs.open(arguments.output) << text;
  outputs.commit(document.ontology, {}, statistics);
}

}  // namespace elide
