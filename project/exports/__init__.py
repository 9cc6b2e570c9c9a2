"""Force tables from analysis programs, and members from spreadsheets. Import the module that you need."""
