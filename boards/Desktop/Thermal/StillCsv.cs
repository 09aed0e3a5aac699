using System.Globalization;
using System.Text;

namespace ThermalBridge.Desktop.Thermal;

/// <summary>A still as a table of °C: a line for each row of pixels, and no heading.</summary>
internal static class StillCsv
{
    public static byte[] Encode(ThermalStill still)
    {
        var text = new StringBuilder();
        foreach (float[] row in still.Celsius.Chunk(still.Width))
        {
            text.AppendJoin(',', row.Select(celsius => celsius.ToString("F2", CultureInfo.InvariantCulture))).Append("\r\n");
        }

        return Encoding.ASCII.GetBytes(text.ToString());
    }
}
