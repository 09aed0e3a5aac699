namespace ThermalBridge.App.Text;

/// <summary>Takes the text of a buffer that is full.</summary>
internal interface ITextSink
{
    void WriteText(byte[] buffer, int count);
}
