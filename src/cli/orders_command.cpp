/// The flags of `elide orders`, and which of its two jobs they ask for.
#include <filesystem>

#include <fmt/format.h>

#include "grammar/text/utf8.hpp"
#include "src/cli/commands.hpp"
#include "src/cli/flag_groups.hpp"
#include "src/cli/tuning_flag.hpp"

namespace elide {
namespace {

constexpr std::uint64_t most_seeds = 100'000;

std::vector<std::string> pieces_of(std::string_view text, char separator) {
  std::vector<std::string> pieces;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(separator, start), text.size());
    pieces.emplace_back(trimmed(text.substr(start, end - start)));
    start = end + 1;
  }
  return pieces;
}

void add_list(Flags& flags, const std::string& name, const std::string& type, const std::string& help,
              const Flags::Take& take) {
  flags.repeated(name, type + ",...", help,
                 [take](const std::string& text) { std::ranges::for_each(pieces_of(text, ','), take); });
}

/// The names of rules joined by `+`, in a fixed order.
std::string switches_in(const std::string& text) {
  std::vector<std::string> allowed{std::string(backtracking_switch), std::string(waiting_switch),
                                   std::string(extensions_switch)};
  for (const RuleInfo& row : rule_table) {
    if (!row.switch_help.empty()) allowed.emplace_back(row.name);
  }
  std::vector<std::string> names = pieces_of(text, '+');
  for (std::string& name : names) name = allowed[place_among("--without", allowed, name)];
  sort_unique(names);
  return fmt::format("{}", fmt::join(names, "+"));
}

void add_seeds(const std::string& text, std::vector<std::uint64_t>& seeds) {
  const std::vector<std::string> ends = pieces_of(text, '-');
  const std::uint64_t first = whole_number_within("--seed", ends.size() <= 2 ? ends.front() : text, 0, INT64_MAX);
  const std::uint64_t last = whole_number_within("--seed", ends.back(), first, first + most_seeds);
  for (std::uint64_t seed = first; seed <= last; ++seed) seeds.push_back(seed);
}

void add_grid_flags(Flags& flags, OrdersArguments& orders) {
  Grid& grid = orders.grid;
  flags.group("A grid of runs (several inputs, or any of these flags, ask for one)");
  add_list(flags, "--order", "NAME", fmt::format("Heuristics: all, {}", fmt::join(names_in(heuristics()), ", ")),
           [&](const std::string& name) {
             const std::vector<std::string> known = names_in(heuristics());
             if (name == "all") grid.orders.insert(grid.orders.end(), known.begin(), known.end());
             if (name != "all") grid.orders.push_back(known[place_among("--order", known, name)]);
           });
  add_list(flags, "--without", "RULE",
           "Also run without a rule, backtracking, waiting (in strict order) or extensions (with DSQEL's rules); "
           "join several with +",
           [&](const std::string& text) { grid.switches.push_back(switches_in(text)); });
  flags.path("--records", orders.records, "Append a line of JSON for each run, and skip the runs that are there");
  flags.option("--shard", "K/N", "Do only the Kth of N parts of the grid, from 1", [&](const std::string& text) {
    const std::vector<std::string> numbers = pieces_of(text, '/');
    if (numbers.size() != 2) throw UsageError("--shard takes K/N, such as 1/4, not '" + text + "'");
    grid.shards = whole_number_within("the N of --shard", numbers[1], 1, UINT32_MAX);
    grid.shard = whole_number_within("the K of --shard", numbers[0], 1, grid.shards) - 1;
    orders.has_grid_flag = true;
  });
  flags.flag("--by-size", orders.by_size, "Split each row of the table by the number of axioms");
}

}  // namespace

void declare_orders(Flags& flags, Arguments& arguments) {
  OrdersArguments& orders = arguments.orders;
  Grid& grid = orders.grid;
  NameArguments& names = arguments.names;
  flags.positionals("INPUT", grid.paths,
                    "A problem; or ontologies, or folders of them; or records (.jsonl) to summarise");
  flags.group("All orders of one problem");
  flags.whole_number("--sample", "Try this many orders, drawn uniformly, if there are more (5040)", 1, 5'000'000,
                     [&](std::uint64_t value) { orders.sample = value; });
  flags.flag("--all", orders.all, "Try all orders, of up to 10 names");
  flags.repeated("--forget", "NAME", "A name to forget", names.forget);
  flags.repeated("--forget-file", "FILE", "Names to forget, one a line", names.forget_files);
  add_keep_flags(flags, names, "to keep, in one problem; all other classes go");
  add_grid_flags(flags, orders);
  flags.group("For both (a list of values asks for a grid)");
  add_list(flags, "--forget-random", "PERCENT", "Shares of the names to forget", [&](const std::string& text) {
    names.random_percent = grid.percents.emplace_back(number_within("--forget-random", text, 0.01, 100));
  });
  flags.flag("--forget-roles", names.forget_roles, "A share of the roles goes too");
  add_list(flags, "--seed", "N", "Seeds, or ranges such as 0-4 (0)", [&](const std::string& text) {
    add_seeds(text, grid.seeds);
    names.seed = grid.seeds.front();
  });
  add_list(flags, "--method", "NAME", fmt::format("Methods (semantic): {}", fmt::join(method_names, ", ")),
           [&](const std::string& name) {
             arguments.method =
                 static_cast<MethodId>(place_among("--method", {method_names.begin(), method_names.end()}, name));
             grid.methods.emplace_back(method_names[index(*arguments.method)]);
           });
  add_fragment_flag(flags, arguments);
  add_bound_flags(flags, arguments);
  add_text_flags(flags, arguments, {TextFormat::Text, TextFormat::Csv, TextFormat::Latex, TextFormat::Json});
  flags.path("--report", arguments.report,
             "Write a page with the orders of one problem, or the tables and plots of a grid");
  flags.flag("-q,--quiet", arguments.quiet, "No progress");
  add_reading_flags(flags, arguments);
  add_limit_flags(flags, arguments);
  add_rule_flags(flags, arguments);
  add_tuning_flag(flags, arguments);
}

ExitCode run_orders(const Arguments& arguments) {
  const OrdersArguments& orders = arguments.orders;
  const Grid& grid = orders.grid;
  std::error_code unknown;
  const NameArguments& names = arguments.names;
  const bool is_one_problem =
      orders.sample || orders.all || !names.forget.empty() || !names.forget_files.empty() || names.has_keep_list();
  // An ontology with no names has no orders of its own to report.
  const Syntax* syntax = syntax_of_path(grid.paths.front());
  const bool is_bare_ontology =
      !names.are_given() && syntax != nullptr && syntax != syntax_named("dl") && syntax != syntax_named("tptp");
  const bool is_grid =
      orders.has_grid_flag || orders.by_size || !orders.records.empty() ||
      (!arguments.report.empty() && is_bare_ontology) || !grid.orders.empty() || !grid.switches.empty() ||
      std::max({grid.paths.size(), grid.percents.size(), grid.seeds.size(), grid.methods.size()}) > 1 ||
      grid.paths.front().ends_with(".jsonl") || std::filesystem::is_directory(grid.paths.front(), unknown);
  if (is_grid && is_one_problem) {
    throw InputError(Fault::Input,
                     "--sample, --all, and the lists to forget or to keep are for the orders of one problem, and the "
                     "other arguments ask for a grid");
  }
  if (is_grid) return run_experiment(arguments);
  Arguments single = arguments;
  single.input = grid.paths.front();
  return run_order_study(single);
}

}  // namespace elide
