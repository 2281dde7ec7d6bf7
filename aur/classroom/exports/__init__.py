"""Reading what Moodle, Google, Microsoft and Canvas export, and the tables that teachers make themselves."""
