"""What the tests share. tests/README.md says what each file holds."""
