"""Text as people save and type it, and the files and memos that hold it."""
