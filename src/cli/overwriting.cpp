#include "src/cli/overwriting.hpp"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "src/experiments/record_file.hpp"
#include "src/files/import_finder.hpp"
#include "src/files/output_file.hpp"

namespace elide {
namespace {

struct NamedOutput {
  std::string_view flag;
  std::string path;
};

std::vector<NamedOutput> outputs_of(const Arguments& arguments) {
  std::vector<NamedOutput> outputs{
      {"-o", arguments.output},
      {"--stats", arguments.stats},
      {"--report", arguments.report},
      {"--derivation", arguments.derivation},
      {"--records", arguments.orders.records},
      {"--gained", arguments.diff.gained},
      {"--lost", arguments.diff.lost},
  };
  std::erase_if(outputs, [](const NamedOutput& output) { return output.path.empty() || output.path == "/dev/null"; });
  return outputs;
}

using FileIdentity = std::pair<dev_t, ino_t>;

/// Nothing unless it is a regular file. "-" is whatever the standard stream was redirected to.
std::optional<FileIdentity> identity_of(const std::string& path, int standard_stream) {
  struct stat status {};
  const int failure = path == "-" ? fstat(standard_stream, &status) : stat(path.c_str(), &status);
  if (failure != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return FileIdentity(status.st_dev, status.st_ino);
}

bool share_a_place(const std::string& one, const std::string& other) {
  if (OutputFile::destination(one) == OutputFile::destination(other)) return true;
  // Two streams that were redirected to one file both add to it.
  if (!OutputFile::is_replaced(one) && !OutputFile::is_replaced(other)) return false;
  const std::optional<FileIdentity> identity = identity_of(one, STDOUT_FILENO);
  return identity && identity == identity_of(other, STDOUT_FILENO);
}

void protect(std::span<const NamedOutput> outputs, std::string_view what, const std::string& input) {
  const std::optional<FileIdentity> identity = identity_of(input, STDIN_FILENO);
  if (!identity) return;
  for (const NamedOutput& output : outputs) {
    if (identity_of(output.path, STDOUT_FILENO) != identity) continue;
    throw InputError(Fault::Input,
                     printable(fmt::format("{} {} would overwrite {} {}; write it to another file", output.flag,
                                           output.path, what, input == "-" ? "on standard input" : input)));
  }
}

/// An input that `-o` may replace if `in_place`.
void protect_input(std::vector<NamedOutput> outputs, const std::string& input, bool in_place) {
  if (input.empty()) return;
  protect(outputs, "the catalog", usual_catalog(input));
  if (in_place) std::erase_if(outputs, [](const NamedOutput& output) { return output.flag == "-o"; });
  protect(outputs, "the input", input);
}

/// False for what an earlier experiment wrote, so that resuming one does not read all its inputs once more.
bool may_be_import_or_catalog(const NamedOutput& output) {
  if (!OutputFile::is_replaced(output.path) || !identity_of(output.path, STDOUT_FILENO)) return false;
  const Syntax* named = syntax_of_path(output.path);
  const bool name_tells = named != nullptr && named->read != nullptr && named != syntax_named("json");
  if (output.path.ends_with(".xml") || name_tells) return true;
  try {
    Warnings unwanted;
    return &recognise(load_source(output.path, unwanted)) != syntax_named("dl");
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

void check_outputs(const Arguments& arguments) {
  const std::vector<NamedOutput> outputs = outputs_of(arguments);
  for (auto output = outputs.begin(); output != outputs.end(); ++output) {
    OutputFile::check(output->path);
    for (auto earlier = outputs.begin(); earlier != output; ++earlier) {
      if (!share_a_place(earlier->path, output->path)) continue;
      throw InputError(Fault::Input, fmt::format("two outputs would go to the same place, {}: those of {} and {}",
                                                 output->path == "-" ? "standard output" : printable(output->path),
                                                 earlier->flag, output->flag));
    }
  }

  // The operand of `correspond` is a formula and no path.
  if (arguments.command != Command::Correspond || arguments.input == "-") {
    protect_input(outputs, arguments.input, arguments.writes_an_ontology);
  }
  protect_input(outputs, arguments.second_input, false);
  protect(outputs, "the catalog", arguments.loading.catalog);
  protect(outputs, "the list of names", arguments.order_file);
  for (const std::string& path : arguments.names.keep_files) protect(outputs, "the list of names", path);
  for (const std::string& path : arguments.names.selectors.excluded_files) protect(outputs, "the list of names", path);
  for (const std::string& path : arguments.names.forget_files) protect(outputs, "the list of names", path);
}

void check_outputs_against(const Arguments& arguments, const Document& document) {
  const std::vector<NamedOutput> outputs = outputs_of(arguments);
  for (const std::string& path : document.import_files) protect(outputs, "the import", path);
  for (const std::string& path : document.catalog_files) protect(outputs, "the catalog", path);
}

void check_outputs_against(const Arguments& arguments, const Grid& grid) {
  const std::vector<NamedOutput> outputs = outputs_of(arguments);
  const bool imports_matter = std::ranges::any_of(outputs, may_be_import_or_catalog);
  for (const std::string& path : grid.paths) {
    const bool holds_records = is_record_file(path);
    protect_input(outputs, path, holds_records);
    if (holds_records || !imports_matter) continue;
    std::optional<Document> document;
    try {
      Warnings unwanted;
      document.emplace(load(path, arguments.loading, unwanted));
    } catch (const InputError&) {
      continue;  // The runs on this input report it.
    }
    check_outputs_against(arguments, *document);
  }
}

}  // namespace elide
