/* The help texts, made from the tables of options and formats. */
#pragma once

void print_short_usage(void); /* to standard error */
void print_help(void);
void print_settings_help(void);
