//! Workbooks, archives and arrays, as the text of their one table.
