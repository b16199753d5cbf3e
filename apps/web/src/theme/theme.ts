import { createTheme, type MantineColorsTuple } from "@mantine/core";

function shades(list: string): MantineColorsTuple {
  const [a = "", b = "", c = "", d = "", e = "", f = "", g = "", h = "", i = "", j = ""] = list.split(" ");
  return [a, b, c, d, e, f, g, h, i, j];
}

const fontFamily = '"Inter Variable", system-ui, sans-serif';

/** The list itself scrolls. A scroll area inside it would be a region that no keyboard can reach. */
const choiceList = {
  defaultProps: { withScrollArea: false },
  styles: { options: { maxHeight: 280, overflowY: "auto" } },
};

export const theme = createTheme({
  fontFamily,
  headings: { fontFamily, fontWeight: "600" },
  fontSizes: { xs: "12px", sm: "13px", md: "13px", lg: "15px", xl: "18px" },
  defaultRadius: "6px",
  cursorType: "pointer",
  respectReducedMotion: true,
  primaryColor: "brand",
  primaryShade: 7,
  colors: {
    brand: shades("#eef3fd #dce6fa #b9cdf6 #9dbbf8 #86adfa #5f8ce8 #4173d8 #2f5fc4 #2850a6 #214186"),
    gray: shades("#f7f8fa #eef0f4 #e3e6eb #d8dce3 #c5cad3 #9aa2b0 #5a6372 #49515e #303641 #171b22"),
    dark: shades("#e3e6ec #b9c0cc #959eae #6b7483 #3c434f #272c36 #191d24 #14171d #101318 #0d0f13"),
    red: shades("#fdf0f0 #fbdcdd #f8b9bb #ff9c9c #ff7b7b #ec5257 #d6333b #c01f28 #a51a22 #87151c"),
  },
  components: {
    Button: { defaultProps: { size: "xs" }, styles: { root: { fontWeight: 550 } } },
    ActionIcon: { defaultProps: { variant: "subtle", color: "gray" } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ["label", "input", "description", "error"] } },
    Tooltip: {
      defaultProps: { multiline: true, maw: 320, openDelay: 150, events: { hover: true, focus: true, touch: true } },
    },
    Modal: {
      defaultProps: { closeButtonProps: { "aria-label": "Close" }, transitionProps: { duration: 0 } },
      styles: { title: { fontWeight: 600, fontSize: 15 } },
    },
    Drawer: {
      defaultProps: { closeButtonProps: { "aria-label": "Close" }, transitionProps: { duration: 0 } },
      styles: { title: { fontWeight: 600, fontSize: 15 } },
    },
    Select: choiceList,
    MultiSelect: choiceList,
    TagsInput: choiceList,
    Notification: { defaultProps: { withBorder: true, closeButtonProps: { "aria-label": "Dismiss" } } },
    SegmentedControl: { defaultProps: { size: "xs", transitionDuration: 0, withItemsBorders: false } },
  },
});
