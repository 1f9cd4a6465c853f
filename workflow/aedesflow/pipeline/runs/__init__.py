"""What a run leaves behind: after a kill, on a full disk, or once its study has changed."""
