// The default theme in the reader's own fonts, so that the site fetches none.
import DefaultTheme from "vitepress/theme-without-fonts";
import "./site.css";
import "./reference.css";

export default DefaultTheme;
