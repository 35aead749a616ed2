/// The flags that several commands share.
#pragma once

#include "src/cli/arguments.hpp"
#include "src/cli/flags.hpp"

namespace elide {

void add_input(Flags& flags, Arguments& arguments);
void add_reading_flags(Flags& flags, Arguments& arguments);

/// `-o` and `--format` for an ontology.
void add_output_flags(Flags& flags, Arguments& arguments);

/// The identity of a result, and its annotation properties.
void add_metadata_flags(Flags& flags, Arguments& arguments);
void add_language_flag(Flags& flags, Arguments& arguments);

void add_stats_and_quiet_flags(Flags& flags, Arguments& arguments);

/// `--derivation` alone, and with `--trace`.
void add_derivation_file_flag(Flags& flags, Arguments& arguments);
void add_derivation_flags(Flags& flags, Arguments& arguments);

void add_keep_flags(Flags& flags, NameArguments& names, const std::string& purpose);
void add_name_flags(Flags& flags, NameArguments& names);
void add_method_flags(Flags& flags, Arguments& arguments);
void add_fixpoint_flag(Flags& flags, Arguments& arguments);
void add_bound_flags(Flags& flags, Arguments& arguments);
void add_fragment_flag(Flags& flags, Arguments& arguments);
void add_rule_flags(Flags& flags, Arguments& arguments);
void add_reasoner_flag(Flags& flags, Arguments& arguments);
void add_limit_flags(Flags& flags, Arguments& arguments,
                     const std::string& at_a_limit = "the correct partial result is written");
void add_verbose_flag(Flags& flags, Arguments& arguments);

/// `--format` for a command that writes a text. The extension of `-o` can choose too.
void add_text_flags(Flags& flags, Arguments& arguments, std::vector<TextFormat> formats);
TextFormat text_format(const Arguments& arguments, std::initializer_list<TextFormat> formats);

/// The syntax that the name of an output file asks for. Throws a UsageError if it asks for none that can be written.
const Syntax& syntax_for_output(const std::string& path);

}  // namespace elide
