#include "src/cli/output_set.hpp"

#include <unistd.h>

namespace elide {

const Syntax& output_syntax(const Arguments& arguments, const Document& document) {
  if (arguments.format != nullptr) return *arguments.format;
  return document.syntax == syntax_named("dl") ? *document.syntax : *syntax_named("ofn");
}

OutputSet::OutputSet(const Arguments& arguments)
    : arguments_(arguments),
      bar_(!arguments.quiet && arguments.command != Command::Step &&
               (OutputFile::is_replaced(arguments.output) || isatty(STDOUT_FILENO) == 0),
           "", arguments.start),
      watchdog_(std::in_place, arguments, Stage::Writing, arguments.output) {}

Output& OutputSet::open(const std::string& path, bool packed) {
  OutputFile& file = files_.emplace_back(path, packed);
  if (OutputFile::is_replaced(path)) {
    const auto count = [this](std::size_t size) { bar_.show("MB written", (written_ += size) >> 20U, 0); };
    file.on_write(count);
    count(0);
  }
  return file.out();
}

void OutputSet::add_ontology(const std::string& path, const Syntax& syntax, Ontology& ontology, std::string_view before,
                             std::string_view after) {
  Output& out = open(path, arguments_.packed);
  Warnings warnings;
  syntax.write({ontology, out << before, warnings, thread_count(arguments_.threads)});
  out << after;
  if (!warnings.empty()) bar_.clear();
  show_warnings(warnings);
}

void OutputSet::commit(const Symbols& symbols, const ForgetReport& report, RunStatistics statistics) {
  for (OutputFile& file : files_) {
    bar_.clear();
    file.finish();
  }
  bar_.clear();
  if (!arguments_.stats.empty()) {
    statistics.write_seconds = seconds_since(start_);
    write_statistics(report, statistics, arguments_.forgetting.tuning, symbols, open(arguments_.stats));
    files_.back().finish();
  }
  bar_.clear();
  watchdog_.reset();
  for (OutputFile& file : files_) file.seal();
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
