"""The widgets. They show models and report what the user does; they open no file."""
