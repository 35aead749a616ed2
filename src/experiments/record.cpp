#include "src/experiments/record.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "calculus/logic/ids.hpp"
#include "grammar/text/utf8.hpp"
#include "src/reports/json.hpp"

namespace elide {
namespace {

constexpr int record_format = 2;

/// Calls `visit` with the key and the member of each plain field, so that reading and writing cannot drift apart.
template <class AnyRecord, class Visit>
void for_each_field(AnyRecord& record, Visit visit) {
  auto& parameters = record.parameters;
  visit("program", record.program);
  visit("input", parameters.input);
  visit("input_hash", parameters.input_hash);
  visit("method", parameters.method);
  visit("order", parameters.order);
  visit("without", parameters.without);
  visit("percent", parameters.percent);
  visit("seed", parameters.seed);
  visit("with_roles", parameters.with_roles);
  visit("fragment", parameters.fragment);
  visit("backtrack", parameters.backtrack);
  visit("max_growth", parameters.max_growth);
  visit("time_limit", parameters.time_limit);
  visit("memory_limit", parameters.memory_limit);
  visit("message", record.message);
  visit("names", record.names);
  visit("left", record.left);
  visit("axioms_in", record.axioms_in);
  visit("axioms_out", record.axioms_out);
  visit("size_in", record.size_in);
  visit("size_out", record.size_out);
  visit("seconds", record.seconds);
  visit("peak_memory_mb", record.peak_memory_mb);
}

Record record_in(const nlohmann::json& object, const Source& source, std::size_t offset) {
  Record record;
  std::string key = "format";
  try {
    const int version = object.at(key);
    if (version < 1 || version > record_format) {
      source.fail(
          offset,
          fmt::format("this record has format {}, and this Elide reads formats 1 to {}", version, record_format),
          Fault::Input);
    }
    for_each_field(record, [&](const char* name, auto& member) { object.at(key = name).get_to(member); });
    object.at(key = "rules").get_to(record.rules);
    if (version >= 2) {
      object.at(key = "tuning").get_to(record.parameters.tuning);
      object.at(key = "causes").get_to(record.causes);
      if (!object.at(key = "work").is_null()) record.work = object.at(key).get<std::int64_t>();
    }
    const auto* outcome = std::ranges::find(run_outcome_names, object.at(key = "outcome").get<std::string>());
    if (outcome == run_outcome_names.end()) source.fail(offset, "this record has an unknown outcome", Fault::Input);
    record.outcome = static_cast<RunOutcome>(outcome - run_outcome_names.begin());
  } catch (const nlohmann::json::exception&) {
    source.fail(offset, fmt::format("this is no record of an experiment: \"{}\" is missing or has the wrong type", key),
                Fault::Input);
  }
  return record;
}

}  // namespace

std::string record_line(const Record& record) {
  Output out;
  Json json(out, Json::Layout::OneLine);
  json.object().field("format", record_format).field("outcome", run_outcome_names[index(record.outcome)]);
  for_each_field(record, [&](const char* name, const auto& member) { json.field(name, member); });
  const auto write_map = [&](std::string_view key, const auto& numbers) {
    json.key(key).object();
    for (const auto& [name, number] : numbers) json.field(name, number);
    json.end();
  };
  write_map("rules", record.rules);
  write_map("tuning", record.parameters.tuning);
  write_map("causes", record.causes);
  record.work ? json.field("work", *record.work) : json.key("work").null();
  json.end();
  return out.take();
}

Records read_records(const Source& source) {
  const std::string_view text = source.text;
  constexpr std::string_view opening = "{\"format\":";
  Records records;
  while (records.whole_length < text.size()) {
    const std::size_t start = records.whole_length;
    const std::size_t end = std::min(text.find('\n', start), text.size());
    const std::string_view line = text.substr(start, end - start);
    if (!trimmed(line).empty()) {
      const nlohmann::json object = nlohmann::json::parse(line, nullptr, false);
      if (object.is_discarded() && end == text.size() && opening.starts_with(line.substr(0, opening.size()))) break;
      if (object.is_discarded()) source.fail(start, "this line is no record of an experiment: it is not JSON");
      records.list.push_back(record_in(object, source, start));
    }
    records.whole_length = std::min(end + 1, text.size());
  }
  return records;
}

std::vector<Record> merged(std::vector<Record> records) {
  std::ranges::sort(records, [](const Record& one, const Record& other) {
    return one.parameters != other.parameters ? one.parameters < other.parameters
                                              : record_line(one) < record_line(other);
  });
  records.erase(std::unique(records.begin(), records.end(),
                            [](const Record& one, const Record& other) { return one.parameters == other.parameters; }),
                records.end());
  return records;
}

}  // namespace elide
