"""The paper's argument for a spider, in words."""
