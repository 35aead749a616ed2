#include "src/cli/flags.hpp"

#include <charconv>
#include <cmath>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/format.h>

#include "grammar/text/utf8.hpp"

namespace elide {
namespace {

[[noreturn]] void reject(std::string_view flag, std::string_view wanted, std::string_view given) {
  throw UsageError(fmt::format("{} takes {}, not '{}'", flag, wanted, given));
}

}  // namespace

std::size_t place_among(std::string_view flag, const std::vector<std::string>& allowed, std::string_view given) {
  const auto found = std::ranges::find(allowed, lowered(given));
  if (found == allowed.end()) reject(flag, fmt::format("one of {}", fmt::join(allowed, ", ")), given);
  return static_cast<std::size_t>(found - allowed.begin());
}

double number_within(std::string_view flag, const std::string& text, double least, double most) {
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  const bool is_whole_text = end != text.c_str() && (*end == '\0' || (most == 100 && std::string_view(end) == "%"));
  if (!is_whole_text || std::isnan(value) || value < least || value > most) {
    reject(flag, fmt::format("a number from {} to {}", least, most), text);
  }
  return value;
}

std::uint64_t whole_number_within(std::string_view flag, std::string_view text, std::uint64_t least,
                                  std::uint64_t most) {
  std::uint64_t value = 0;
  if (!is_number(text) || std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc{} ||
      value < least || value > most) {
    reject(flag, fmt::format("a whole number from {} to {}", least, most), text);
  }
  return value;
}

Flags::Flags(const std::string& summary, const std::string& usage) : app_(std::make_unique<CLI::App>(summary, usage)) {
  app_->get_formatter()->column_width(36);
}

Flags::~Flags() = default;

void Flags::note(const std::string& names, const std::string& type, const std::string& help) {
  list_.push_back({CLI::detail::split(names, ','), type, help});
}

void Flags::positional(const std::string& name, const std::string& type, std::string& target, const std::string& help) {
  note(name, type, help);
  app_->add_option(name, target, help)->required()->type_name(type);
}

void Flags::positionals(const std::string& name, std::vector<std::string>& target, const std::string& help) {
  note(name, "FILE", help);
  app_->add_option(name, target, help)->required()->type_name("FILE");
}

void Flags::flag(const std::string& name, const std::string& help, const std::function<void()>& take) {
  note(name, "", help);
  app_->add_flag_callback(name, take, help)->group(group_);
}

void Flags::flag(const std::string& name, bool& target, const std::string& help) {
  flag(name, help, [&target] { target = true; });
}

void Flags::counter(const std::string& name, unsigned& count, const std::string& help) {
  note(name, "", help);
  const auto take = [&count](std::int64_t times) {
    count = static_cast<unsigned>(std::clamp<std::int64_t>(times, 0, 9));
  };
  app_->add_flag_function(name, take, help)->group(group_);
}

void Flags::add(const std::string& name, const std::string& type, const std::string& help, const Take& take,
                bool repeats) {
  const auto take_each = [take](const CLI::results_t& values) {
    std::ranges::for_each(values, take);
    return true;
  };
  note(name, type, help);
  app_->add_option(name, take_each, help)
      ->type_name(type)
      ->group(group_)
      ->multi_option_policy(repeats ? CLI::MultiOptionPolicy::TakeAll : CLI::MultiOptionPolicy::TakeLast);
}

void Flags::option(const std::string& name, const std::string& type, const std::string& help, const Take& take) {
  add(name, type, help, take, false);
}

void Flags::path(const std::string& name, std::string& target, const std::string& help) {
  option(name, "FILE", help, [name, &target](const std::string& text) {
    if (text.empty()) reject(name, "the name of a file", text);
    target = text;
  });
}

void Flags::repeated(const std::string& name, const std::string& type, const std::string& help, const Take& take) {
  add(name, type, help + " (repeats)", take, true);
}

void Flags::repeated(const std::string& name, const std::string& type, const std::string& help,
                     std::vector<std::string>& list) {
  repeated(name, type, help, [&list](const std::string& text) { list.push_back(text); });
}

void Flags::number(const std::string& name, const std::string& type, const std::string& help, double least, double most,
                   const std::function<void(double)>& take) {
  option(name, type, help, [=](const std::string& text) { take(number_within(name, text, least, most)); });
}

void Flags::whole_number(const std::string& name, const std::string& help, std::uint64_t least, std::uint64_t most,
                         const std::function<void(std::uint64_t)>& take) {
  option(name, "N", help, [=](const std::string& text) { take(whole_number_within(name, text, least, most)); });
}

void Flags::one_of(const std::string& name, const std::vector<std::string>& allowed, const std::string& help,
                   const std::function<void(std::size_t)>& take) {
  option(name, "NAME", fmt::format("{}: {}", help, fmt::join(allowed, ", ")),
         [=](const std::string& text) { take(place_among(name, allowed, text)); });
  list_.back().values = allowed;
}

bool Flags::parse(std::span<const char* const> words) {
  try {
    app_->parse(std::vector<std::string>(words.rbegin(), words.rend()));
    return true;
  } catch (const CLI::CallForHelp&) {
    return false;
  } catch (const CLI::Error& error) {
    throw UsageError(error.what());
  }
}

std::string Flags::help() const { return app_->help(); }

}  // namespace elide
