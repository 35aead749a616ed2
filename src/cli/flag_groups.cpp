#include "src/cli/flag_groups.hpp"

#include <filesystem>

#include <fmt/format.h>

#include "grammar/text/prefixes.hpp"
#include "grammar/text/utf8.hpp"
#include "src/driver/dsqel_rules.hpp"

namespace elide {
namespace {

std::vector<std::string> syntax_names(bool for_writing) {
  std::vector<std::string> names;
  for (const Syntax& syntax : syntaxes()) {
    if (for_writing ? syntax.write != nullptr : syntax.read != nullptr || syntax.name == "tptp")
      names.emplace_back(syntax.name);
  }
  return names;
}

const Syntax* syntax_for(std::string_view flag, std::string_view name, bool for_writing) {
  if (name.ends_with(".gz")) name.remove_suffix(3);
  const std::vector<std::string> allowed = syntax_names(for_writing);
  return syntax_named(allowed[place_among(flag, allowed, name)]);
}

struct TextFormatInfo {
  std::string_view name;
  std::string_view extension;
};

constexpr std::array text_formats{TextFormatInfo{"text", ".txt"},    TextFormatInfo{"json", ".json"},
                                  TextFormatInfo{"markdown", ".md"}, TextFormatInfo{"csv", ".csv"},
                                  TextFormatInfo{"latex", ".tex"},   TextFormatInfo{"tptp", ".p"}};

Prefix prefix_in(std::string_view text) {
  const std::size_t colon = std::min(text.find(':'), text.size());
  const std::string_view name = trimmed(text.substr(0, colon));
  std::string_view iri = trimmed(text.substr(std::min(colon + 1, text.size())));
  if (iri.starts_with('<') && iri.ends_with('>')) iri = iri.substr(1, iri.size() - 2);
  if (!is_prefix_name(name) || iri.find(':') == std::string_view::npos) {
    throw UsageError(fmt::format("--prefix takes \"NAME: IRI\", not '{}'", text));
  }
  return {std::string(name), std::string(iri)};
}

}  // namespace

const Syntax& syntax_for_output(const std::string& path) {
  const Syntax* syntax = syntax_of_path(path);
  if (syntax == nullptr || syntax->write == nullptr) {
    throw UsageError(fmt::format("the name '{}' gives no syntax that can be written; end it in .{} or give --format",
                                 path, fmt::join(syntax_names(true), ", .")));
  }
  return *syntax;
}

void add_input(Flags& flags, Arguments& arguments) {
  flags.positional("INPUT,-i,--input", "FILE", arguments.input, "The file to read; - is standard input");
}

void add_reading_flags(Flags& flags, Arguments& arguments) {
  flags.group("Input");
  LoadOptions& loading = arguments.loading;
  flags.option(
      "--input-format", "SYNTAX",
      fmt::format("The syntax to read, if the content should not decide: {}", fmt::join(syntax_names(false), ", ")),
      [&](const std::string& name) { loading.syntax = syntax_for("--input-format", name, false); });
  flags.repeated("--prefix", "\"P: IRI\"", "One more prefix, for names and for the output",
                 [&](const std::string& text) { loading.prefixes.push_back(prefix_in(text)); });
  static constexpr std::array imports{Choice<Imports>{"follow", Imports::Follow},
                                      Choice<Imports>{"ignore", Imports::Ignore}};
  flags.choice("--imports", imports, "Whether imported ontologies are read",
               [&](const auto& row) { loading.imports = row.value; });
  flags.repeated("--skip-import", "NAME", "An import that is not read: its IRI or its file's name",
                 loading.skipped_imports);
  flags.path("--catalog", loading.catalog, "Where imports are; the default is the catalog-v001.xml beside the input");
  flags.flag("--strict", loading.strict, "Triples that map to no axiom are an error");
}

void add_output_flags(Flags& flags, Arguments& arguments) {
  flags.group("Output");
  flags.path("-o,--output", arguments.output, "Where to write; the extension gives the syntax");
  flags.option("--format", "SYNTAX", fmt::format("The syntax to write: {}", fmt::join(syntax_names(true), ", ")),
               [&](const std::string& name) {
                 arguments.packed = name.ends_with(".gz");
                 arguments.format = syntax_for("--format", name, true);
               });
}

void add_metadata_flags(Flags& flags, Arguments& arguments) {
  flags.group("Output");
  flags.option("--ontology-iri", "IRI", "The result's own IRI; its source is then recorded",
               [&](const std::string& iri) { arguments.identity.ontology_iri = iri; });
  flags.option("--version-iri", "IRI", "The result's own version",
               [&](const std::string& iri) { arguments.identity.version_iri = iri; });
  flags.repeated("--annotation-property", "NAME", "An annotation property that stays; the others then go",
                 arguments.annotation_properties);
}

void add_language_flag(Flags& flags, Arguments& arguments) {
  flags.group("Output");
  flags.option("--language", "TAG", fmt::format("Of the labels in messages and reports ({})", default_language),
               [&](const std::string& tag) {
                 const auto fits = [](char letter) { return is_alphanumeric(letter) || letter == '-'; };
                 if (tag.empty() || !std::ranges::all_of(tag, fits)) {
                   throw UsageError(fmt::format("--language takes a tag such as en or pt-BR, not '{}'", tag));
                 }
                 arguments.language = tag;
               });
}

void add_text_flags(Flags& flags, Arguments& arguments, std::vector<TextFormat> formats) {
  flags.group("Output");
  flags.path("-o,--output", arguments.output, "Where to write; the extension can give the format");
  std::vector<std::string> names(formats.size());
  std::ranges::transform(formats, names.begin(), [](TextFormat format) { return text_formats[index(format)].name; });
  flags.one_of("--format", names, "The format", [&arguments, formats = std::move(formats)](std::size_t place) {
    arguments.text_format = formats[place];
  });
}

TextFormat text_format(const Arguments& arguments, std::initializer_list<TextFormat> formats) {
  const std::string extension = lowered(std::filesystem::path(arguments.output).extension().string());
  const auto* found = std::ranges::find_if(formats, [&](TextFormat format) {
    const TextFormatInfo& row = text_formats[index(format)];
    return extension == row.extension || extension == fmt::format(".{}", row.name);
  });
  return arguments.text_format.value_or(found == formats.end() ? TextFormat::Text : *found);
}

void add_stats_and_quiet_flags(Flags& flags, Arguments& arguments) {
  flags.group("Output");
  flags.path("--stats", arguments.stats, "Write figures for scripts, as JSON");
  flags.flag("-q,--quiet", arguments.quiet,
             "No progress and no summary; warnings and what could not be done are still shown");
}

void add_derivation_file_flag(Flags& flags, Arguments& arguments) {
  flags.group("Output");
  flags.path("--derivation", arguments.derivation, "Write the derivation: .html to step through, .tex, or else text");
}

void add_derivation_flags(Flags& flags, Arguments& arguments) {
  add_derivation_file_flag(flags, arguments);
  flags.flag("--trace", arguments.forgetting.trace, "Show the derivation");
}

void add_keep_flags(Flags& flags, NameArguments& names, const std::string& purpose) {
  flags.group("Names (an IRI, a CURIE, a local name or a label)");
  flags.repeated("-t,--keep,--term", "NAME", "A name " + purpose, names.keep);
  flags.repeated("-T,--keep-file,--term-file", "FILE", "Such names, one a line", names.keep_files);
  TermSelectors& selectors = names.selectors;
  flags.repeated("--subset", "TAG", "Also the terms with this subset tag", selectors.subsets);
  flags.repeated("--branch", "NAME", "Also this term, with all below it", selectors.branches);
  flags.repeated("--ancestors,--lower-term", "NAME", "Also this term, with all above it", selectors.ancestors);
  flags.repeated("--keep-prefix", "PREFIX", "Also the terms with this prefix, OBO id space or start of an IRI",
                 selectors.prefixes);
  flags.repeated("--exclude,--exclude-term", "NAME", "But not this term; with no list, all other classes",
                 selectors.excluded);
  flags.repeated("--exclude-file,--exclude-terms", "FILE", "Such terms, one a line", selectors.excluded_files);
  flags.flag("--allow-missing", names.allow_missing, "Go on when a listed name is not in the ontology");
  flags.flag("--allow-empty", names.allow_empty, "An empty list gives an empty result, and no error");
}

void add_name_flags(Flags& flags, NameArguments& names) {
  add_keep_flags(flags, names, "to keep; all other classes go");
  flags.repeated("--forget", "NAME", "A name to forget", names.forget);
  flags.repeated("--forget-file", "FILE", "Names to forget, one a line", names.forget_files);
  flags.flag("--forget-roles", names.forget_roles, "Roles go too. Otherwise they go only if one is listed");
  flags.number("--forget-random", "PERCENT", "Forget a random share of the names", 0, 100,
               [&](double value) { names.random_percent = value; });
  flags.whole_number("--seed", "The seed of all that is random (0)", 0, UINT64_MAX,
                     [&](std::uint64_t value) { names.seed = value; });
}

void add_method_flags(Flags& flags, Arguments& arguments) {
  flags.group("Forgetting");
  ForgetOptions& options = arguments.forgetting;
  flags.one_of("--method", {method_names.begin(), method_names.end()}, "What the result must keep",
               [&](std::size_t place) { arguments.method = static_cast<MethodId>(place); });
  flags.whole_number("--depth", fmt::format("At which depth an approximation cuts cycles ({})", options.depth), 0,
                     deepest_cut, [&](std::uint64_t value) { arguments.depth = static_cast<unsigned>(value); });
  flags.flag("--inverses", options.with_inverses,
             "Keep the consequences with inverse roles, though the input has none");
  add_bound_flags(flags, arguments);
  flags.number("--patience", "FACTOR", "How much work may go into names that resist, as a multiple of the usual (1)", 0,
               1e9, [&](double value) { options.patience = value; });
}

void add_fragment_flag(Flags& flags, Arguments& arguments) {
  flags.choice("--fragment", logics, "First drop the axioms outside a logic",
               [&](const Logic& logic) { arguments.forgetting.fragment = logic; });
}

void add_fixpoint_flag(Flags& flags, Arguments& arguments) {
  static constexpr std::array leftovers{Choice<Leftover>{"keep", Leftover::Keep},
                                        Choice<Leftover>{"fixpoint", Leftover::Fixpoint}};
  flags.choice("--leftover", leftovers, "Whether the answer may have fixpoints, if no first-order one is found",
               [&](const auto& row) { arguments.forgetting.leftover = row.value; });
}

void add_bound_flags(Flags& flags, Arguments& arguments) {
  ForgetOptions& options = arguments.forgetting;
  flags.whole_number("--backtrack",
                     fmt::format("How many other orders to try for names that are stuck ({})", options.backtrack), 0,
                     UINT32_MAX, [&](std::uint64_t value) { options.backtrack = static_cast<unsigned>(value); });
  flags.flag("--strict-order", options.is_strict,
             "Try each name once, at its turn: no waiting, no cheap steps first and no backtracking");
  flags.number("--max-growth", "FACTOR",
               fmt::format("How many times the size of the input the result may have ({})", options.max_growth), 0,
               1e12, [&](double value) { options.max_growth = value; });
}

void add_rule_flags(Flags& flags, Arguments& arguments) {
  flags.group("Rules");
  flags.flag("--dsqel-rules", "Only the rules of the DSQEL paper",
             [&] { keep_dsqel_rules(arguments.forgetting.rules); });
  for (const RuleInfo& row : rule_table) {
    if (!row.switch_help.empty()) {
      flags.flag(fmt::format("--no-{}", row.name), fmt::format("Without {}", row.switch_help),
                 [&] { arguments.forgetting.rules.switch_off(row.rule); });
    }
  }
}

void add_reasoner_flag(Flags& flags, Arguments& arguments) {
  flags.group("Reasoning");
  static constexpr std::array reasoners{Choice<ReasonerId>{"embedded", ReasonerId::Embedded},
                                        Choice<ReasonerId>{"konclude", ReasonerId::Konclude}};
  flags.choice("--reasoner", reasoners, "Who gets the questions that the embedded reasoner cannot answer",
               [&](const auto& row) { arguments.reasoner = row.value; });
}

void add_limit_flags(Flags& flags, Arguments& arguments, const std::string& at_a_limit) {
  flags.group("Limits (on reaching one, " + at_a_limit + ")");
  flags.number("--time-limit", "SECONDS", "For the whole run", 0, 1e9,
               [&](double value) { arguments.time_limit = value; });
  flags.whole_number("--threads", "How many cores to use (all). The result is the same for any number", 1, 4096,
                     [&](std::uint64_t value) { arguments.threads = static_cast<unsigned>(value); });
  flags.number("--memory-limit", "MB", "For the whole process", 1, 1e9,
               [&](double value) { arguments.memory_limit = value; });
}

void add_verbose_flag(Flags& flags, Arguments& arguments) {
  flags.group("Tuning and debugging");
  flags.counter("-v,--verbose", arguments.verbosity,
                "Show each attempt on a name, and why it failed; with -vv, each tactic too");
}

}  // namespace elide
