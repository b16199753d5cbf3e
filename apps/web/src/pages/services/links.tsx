export { endsText, ServiceLink } from "../../services/links.tsx";
